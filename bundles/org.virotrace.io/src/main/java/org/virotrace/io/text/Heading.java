package org.virotrace.io.text;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.virotrace.api.model.Observable;

/**
 * A heading, or a label in a cell, taken apart into words.
 *
 * @param named the model's observable that it names outright, if any
 * @param factor a multiplier in its unit
 */
public record Heading(String text, Set<Word> words, @Nullable Observable named, double factor) {
  public boolean has(Word word) {
    return words.contains(word);
  }

  public boolean hasAny(Word... some) {
    return Arrays.stream(some).anyMatch(words::contains);
  }

  /** Whether it has no words but these and fillers. */
  public boolean hasOnly(Word... allowed) {
    return words.stream()
        .allMatch(word -> word == Word.FILLER || Arrays.asList(allowed).contains(word));
  }

  /** Whether every word is known, and none is a number. */
  public boolean isPlain() {
    return !hasAny(Word.UNKNOWN, Word.DIGITS, Word.OTHER);
  }

  public @Nullable Period period() {
    for (Word word : words) {
      if (word.period() != null) {
        return word.period();
      }
    }
    return null;
  }

  public boolean isViral() {
    return !has(Word.CD4)
        && (has(Word.VIRUS)
            || has(Word.COPIES) && !hasAny(Word.UNKNOWN, Word.LIMIT)
            || Text.squash(text).matches("(log(10)?)?(hiv1?|s?h?iv|load)(load)?(log(10)?)?"));
  }

  public boolean isMeasurement() {
    return named != null || isViral() || has(Word.CD4);
  }

  /** Whether it may head the times; "Day 7" and a lone "d" do not. */
  public boolean isTime() {
    if (hasAny(Word.ML, Word.UL, Word.LITRE)) {
      return false;
    }
    if (named != null && named.name().equals(text)
        || has(Word.OTHER) && !text.matches("(?i).*(since|from|after|post).*")) {
      return false;
    }
    if (has(Word.DIGITS) && !text.matches("(?i).*(since|from|after|post).*")) {
      return false;
    }
    boolean lettersOnly =
        Arrays.stream(Text.fold(text).split("[^\\p{L}]+"))
            .noneMatch(word -> word.length() > 1 && !Vocabulary.GENERAL.isUnknown(word));
    if (lettersOnly) {
      return has(Word.TIME) && !has(Word.UNKNOWN);
    }
    if (isMeasurement()) {
      // "CD4 T cells" is no time, but "VL date" and "days since first VL" are.
      return has(Word.DATE)
          || Text.fold(text).matches("(time|days?|weeks?|months?|hours?)\\b.*|(time|days?)_.*");
    }
    return hasAny(Word.TIME, Word.DATE) || period() != null;
  }

  public boolean isPatient() {
    return hasAny(Word.PATIENT, Word.ID)
        && hasOnly(Word.PATIENT, Word.ID, Word.ORDINAL, Word.NAME)
        && named == null
        && !Text.squash(text).matches("(sample|visit|draw|collection).*");
  }

  public boolean isOnlyUnit() {
    return (factor != 1 || words.stream().anyMatch(Word::isUnit))
        && words.stream().allMatch(word -> word.isUnit() || word == Word.FILLER);
  }

  /** Whether it is a heading that reading knows. */
  public boolean isKnown() {
    return isTime()
        || isPatient()
        || isMeasurement()
        || isPlain() && hasAny(Word.VALUE, Word.KIND, Word.CENSORED, Word.LIMIT, Word.OMIT);
  }

  public Units units() {
    Units.Scale scale =
        has(Word.LN)
            ? Units.Scale.LN
            : has(Word.LOG2) ? Units.Scale.LOG2 : has(Word.LOG10) ? Units.Scale.LOG10 : null;
    double volume = has(Word.UL) ? 1 : has(Word.ML) ? Units.ML : has(Word.LITRE) ? Units.LITRE : 0;
    return new Units(scale, volume, factor, has(Word.PERCENT), has(Word.IU));
  }
}
