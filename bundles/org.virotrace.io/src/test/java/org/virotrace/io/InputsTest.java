package org.virotrace.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.virotrace.api.model.Constant;
import org.virotrace.io.options.ReadOptions;

/** The columns of a model's inputs and doses. */
class InputsTest {
  private static Preview preview(String table, String words) {
    ReadOptions options =
        new ReadOptions(
            Fixtures.HIV,
            List.of(new Constant("level", "", "", 1), new Constant("start", "", "day", 0)),
            true,
            Map.of());
    return Fixtures.preview(
        table.replace(';', '\n').getBytes(StandardCharsets.UTF_8),
        options.withWords(words == null ? List.of() : List.of(words.split(" "))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,day,V,level;a,0,100,2;a,5,200,;b,0,300,3;b,5,400,3   |                    | {level=2} {level=3}
          id,day,V,level;a,0,100,2;a,3,,0;a,5,200,0.5             |                    | {level=0:2,3:0,5:0.5}
          id,day,V,level;a,0,100,;a,5,200,4                       |                    | {level=5:4}
          id,day,V,ART;a,0,100,3;a,5,200,3                        | --column ART=start | {start=3}
          id,week,V,start;a,0,100,2;a,5,200,2                     |                    | {start=14}
          id,date,V,start;a,2020-03-01,100,2020-03-11;a,2020-04-01,200, |              | {start=10}
          ID,TIME,DV,AMT;a,0,.,50;a,1,100,.;a,2,.,25;a,3,200,0;b,1,300,. | --column DV=V --time-unit days | {dose.amounts=0:50,2:25} {dose.amounts=0}
          id,hours,V,AMT,ADDL,II;a,0,,5,2,12;a,48,200,,,          |                    | {dose.amounts=0:5,0.5:5,1:5}
          id,day,V,mg;a,0,100,5;a,0,,6;a,2,200,                   | --column mg=dose   | {dose.amounts=0:11}
          id,day,V,level;a,9,200,4;a,0,100,                       |                    | {level=9:4}
          id,day,V,level;a,0,100,2;b,0,300,                       |                    | {level=2} {level=1}
          id,day,V,AMT,rx;a,0,100,5,X;b,0,,7,Y;b,1,300,,X         | --where rx!=Y      | {dose.amounts=0:5} {dose.amounts=0}
          id,day,V,AMT,rx;a,0,,5,X;a,1,100,,Z                     | --where rx=Z       | {dose.amounts=0:5}
          """)
  void theyBecomeEachPatientsSettings(String table, String words, String settings) {
    Preview preview = preview(table, words);
    assertThat(preview.reading()).as(Fixtures.render(preview)).isPresent();
    assertThat(
            preview.reading().orElseThrow().patients().stream()
                .map(one -> new TreeMap<>(one.settings()).toString())
                .collect(Collectors.joining(" ")))
        .isEqualTo(settings);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,day,V,level;a,0,100,high;a,5,200,1              | is not a plain number
          id,day,V,level;a,0,100,1;a,0,110,2                 | differs from another value
          id,day,V,AMT;a,0,100,-5;a,5,200,                   | is a negative dose
          id,day,V,AMT;a,,,5;a,5,200,                        | has no time
          id,day,V,AMT,RATE;a,0,,5,2;a,5,200,,               | asks for an infusion
          id,day,V,AMT,ADDL;a,0,,5,2;a,5,200,,               | with their interval in a column II
          id,day,V,AMT,ADM;a,0,,5,1;a,1,,5,2;a,5,200,,       | is a second route
          id,day,V;a,0,100;a,5,200                           | No column gives the input level
          id,day,V;a,0,100;a,5,200                           | No column AMT gives doses
          id,day,V,AMT,EVID;a,0,,5,1;a,1,100,5,0             | is not 1 or 4, and is left out (line 3)
          id,day,V,AMT;a,0,100,5;a,0,110,5                   | are added up
          id,hours,V,AMT,ADDL,II;a,0,,5,2,12;a,48,200,,,     | is in hours
          id,day,V,level;a,0,100,;a,5,200,4                  | holds from its day on
          """)
  void nothingIsGuessedInSilence(String table, String told) {
    assertThat(Fixtures.notes(preview(table, null))).contains(told);
  }
}
