package org.virotrace.io.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.model.Observable;
import org.virotrace.io.options.ReadOption;
import org.virotrace.io.table.Block;
import org.virotrace.io.table.DataTable;
import org.virotrace.io.table.UserChoices;
import org.virotrace.io.text.Heading;
import org.virotrace.io.text.Notes;
import org.virotrace.io.text.ReadFault;
import org.virotrace.io.text.Text;
import org.virotrace.io.text.Units;
import org.virotrace.io.text.Vocabulary;
import org.virotrace.io.text.Word;

/** What the text over a table says of its values, and of whose they are. */
public final class Titles {
  private static final Pattern PIECE = Pattern.compile("[(\\[][^)\\]]*[)\\]]|[^\\s_.:(\\[]+");

  private Titles() {}

  /** The title that says what the values are; an empty heading if none does. */
  static Heading of(DataTable table, UserChoices choices, Vocabulary vocabulary, Notes notes) {
    Block block = table.block();
    Heading own = vocabulary.read(block == null ? "" : block.title());
    if (block != null
        && !own.text().isEmpty()
        && !own.isMeasurement()
        && (block.byObservable() || own.has(Word.ANALYTE) && own.strange().isEmpty())) {
      return other(own);
    }
    List<Heading> telling =
        Stream.concat(table.titles().stream(), Stream.ofNullable(block).map(Block::title))
            .map(vocabulary::read)
            .filter(
                title ->
                    title.isMeasurement()
                        || title.isPlain() && title.isOnlyUnit()
                        || title.units().isLog() && title.isPlain()
                        || isOther(title))
            .toList();
    if (telling.isEmpty()) {
      return vocabulary.read("");
    }
    Heading title = telling.get(telling.size() - 1);
    if (title.has(Word.CD4) && title.has(Word.VIRUS) && title.units().per().isEmpty()) {
      return vocabulary.read("");
    }
    if (isOther(title) && block == null && RowLabels.unlabelled(choices) == null) {
      throw new ReadFault(
              ReadOption.KIND,
              "the title "
                  + Text.quote(title.text())
                  + " speaks of something that the model does not observe; give --kind "
                  + choices.main().name()
                  + " if the values are "
                  + choices.main().name()
                  + " all the same")
          .at(table.firstLine(), table.width() - 1);
    }
    notes.infer("The title " + Text.quote(title.text()) + " is taken to describe the values.");
    return title;
  }

  /** Among titles that name observables, one that names none is of something else. */
  static Heading other(Heading title) {
    return new Heading(
        title.text(), Set.of(Word.ANALYTE, Word.OTHER), List.of(), null, Units.UNSAID);
  }

  /** What values under the title are; null if they are no observable. */
  static @Nullable Observable observable(
      Heading title, UserChoices choices, Vocabulary vocabulary) {
    Observable chosen = RowLabels.unlabelled(choices);
    return chosen != null
        ? chosen
        : isOther(title)
            ? null
            : title.isMeasurement() ? vocabulary.observable(title) : choices.main();
  }

  /** A heading or a title without the words that name an observable or a unit. */
  public static String nameIn(String text, Vocabulary vocabulary) {
    List<String> kept = new ArrayList<>();
    for (Matcher piece = PIECE.matcher(text); piece.find(); ) {
      Heading part = vocabulary.read(piece.group());
      if (!part.isPlain()
          || !part.isMeasurement()
              && !part.isOnlyUnit()
              && !part.has(Word.SUMMARY)
              && !piece.group().matches("(?i)loads?|plasma|per|-")) {
        kept.add(piece.group());
      }
    }
    Matcher spelled =
        Pattern.compile(kept.stream().map(Pattern::quote).collect(Collectors.joining("[\\s_.:-]*")))
            .matcher(text);
    return (spelled.find() ? spelled.group() : String.join(" ", kept)).replaceAll("[,;]$", "");
  }

  /** A title is free text, in which "CD8 depletion study" may well head viral loads. */
  private static boolean isOther(Heading title) {
    return title.has(Word.ANALYTE)
        && title.named() == null
        && title.strange().isEmpty()
        && !Text.fold(title.text()).matches(".*(vir(al|us|a?emia)|vl|rna).*");
  }

  /**
   * What describes the values of a column: the text over its heading, or else the table's title.
   */
  static Heading over(DataTable table, Vocabulary vocabulary, Heading span, Heading title) {
    boolean other =
        !span.text().isEmpty()
            && table.spans().stream()
                .distinct()
                .anyMatch(text -> vocabulary.read(text).isMeasurement());
    return span.isMeasurement() ? span : other ? other(span) : title;
  }
}
