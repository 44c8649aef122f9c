package org.virotrace.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rho=5.5        | rho=5.5
          --missing=-1   | --missing=-1
          --missing=-1.5 | '"--missing=-1.5"'
          R&D.csv        | '"R&D.csv"'
          <50            | '"<50"'
          it's $x        | '"it''s $x"'
          O’Neil ‘a‛ “b” | '"O’’Neil ‘‘a‛‛ “b”"'
          a "b" & c      | '"a ""b"" & c"'
          %PATH% 5%      | '^%"PATH"^%" 5"^%'
          C:\\a b\\      | '"C:\\a b\\\\"'
          ``             | '""'
          """)
  void aWordPassesPowerShellAndCmdUnchanged(String word, String quoted) {
    assertEquals("virotrace " + quoted, CommandText.line(List.of(word), true));
  }
}
