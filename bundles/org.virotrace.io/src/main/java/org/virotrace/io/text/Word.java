package org.virotrace.io.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a word in a heading means, and its spellings in lower case without accents. */
public enum Word {
  PATIENT(
      "patient patients pat pt subject subj subjid usubjid participant person individual indiv animal monkey macaque mouse ferret "
          + "donor volunteer case pid ptid sid mrn paciente paziente proband sujet пациент 患者"),
  ID("id ids identifier code"),
  NAME("name"),
  ORDINAL("no nr num number"),
  TIME("time times t timepoint zeit temps tiempo tempo elapsed"),
  DATE("date dates datum fecha datetime timestamp dt дата 日期"),
  MINUTES("minute minutes min mins"),
  HOURS("hour hours hr hrs h hpi stunde stunden heure heures hora horas"),
  DAYS("day days d dy dpi dpo tag tage jour jours dia dias giorno giorni dag день"),
  WEEKS("week weeks wk wks w wpi woche wochen semaine semaines semana semanas"),
  MONTHS("month months mo mos mth mths m mpi monat monate mois mes meses"),
  YEARS("year years yr yrs jahr jahre"),
  VIRUS(
      "v vl pvl vload viral virus viremia viraemia virion virions rna vrna titer titers titre titres viruslast virale viremie tcid50 pfu"),
  CD4("cd4 cd4n"),
  VALUE(
      "dv y value values result results obs observation observed measurement conc concentration aval lbstresn lborres wert"),
  KIND(
      "dvid ytype type kind observable variable analyte test marker biomarker parameter param paramcd measure cmt lbtest lbtestcd outcome"),
  UNIT("unit units lbstresu lborresu"),
  CENSORED(
      "cens censor censored censoring blq bql bloq bld blod bdl below undetectable undetected flag operator qualifier modifier sign left under"),
  DETECTED("detected detectable quantifiable"),
  NOT("not non"),
  ABOVE("above over right"),
  LIMIT("lod llod loq lloq llq lld limit dl threshold cutoff"),
  OMIT("mdv evid omit exclude excluded ignore ignored"),
  REPLICATE("rep replicate repeat duplicate run well"),
  LOG10("log log10 lg logs"),
  LN("ln loge"),
  LOG2("log2"),
  ML("ml cc milliliter millilitre"),
  UL("ul mm3 mcl cmm cumm microl microliter microlitre"),
  LITRE("l liter litre"),
  PERCENT("percent percentage pct perc pc"),
  COPIES("copies copy cp cps cop kopien copias"),
  IU("iu"),
  COUNT("count counts cnt ct cell cells abs absolute zellen"),
  /** Says nothing of its own. */
  FILLER(
      "per in of c x load loads level levels plasma serum blood hiv hiv1 siv shiv tcell tcells lymphocytes charge carga "
          + "post since after from pi infection onset study visit sample sampling collection draw detection quantification lower "
          + "is def total rel relative actual point start first positive status indicator ind"),
  /** Marks a column as something other than a measurement over time. */
  OTHER(
      "cd8 cd3 ratio dna baseline base bl peak nadir setpoint change delta slope sd se sem ci error pred ipred predicted fitted "
          + "birth dob death age sex weight bmi dose amt index row unnamed note notes comment comments upper uloq assay method sqrt"),
  SUMMARY("mean median average avg geomean geometric"),
  DIGITS(""),
  UNKNOWN("");

  private final String spellings;

  Word(String spellings) {
    this.spellings = spellings;
  }

  List<String> spellings() {
    return spellings.isEmpty() ? List.of() : List.of(spellings.split(" "));
  }

  @Nullable Period period() {
    return switch (this) {
      case MINUTES -> Period.MINUTES;
      case HOURS -> Period.HOURS;
      case DAYS -> Period.DAYS;
      case WEEKS -> Period.WEEKS;
      case MONTHS -> Period.MONTHS;
      case YEARS -> Period.YEARS;
      default -> null;
    };
  }

  boolean isUnit() {
    return switch (this) {
      case LOG10, LN, LOG2, ML, UL, LITRE, PERCENT, COPIES, IU, COUNT -> true;
      default -> false;
    };
  }
}
