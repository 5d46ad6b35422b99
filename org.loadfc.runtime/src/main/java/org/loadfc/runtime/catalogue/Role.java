package org.loadfc.runtime.catalogue;

/** The places in the language where an entry of the catalogue can stand. */
public enum Role {
  SHAPE("shape", "Shapes"),
  FUNCTION("function", "Functions"),
  HOLIDAY("holiday rule", "Holidays"),
  READER("way to read a file", "Reading files"),
  GAPS("policy for gaps", "Gaps"),
  INFERENCE("kind of inference", "Inference"),
  OPERATORS("setting of rules", "Groups of rules"),
  HEDGE("hedge", "Hedges"),
  GROUPING("grouping of days", "Groups of days"),
  DAYS("group of days", "Days that a model is used on"),
  LEARNER("learner", "Learners"),
  SELECTOR("way to choose inputs", "Choosing inputs"),
  TUNER("optimizer", "Optimizers"),
  METHOD("method", "Methods");

  private final String noun;

  private final String heading;

  Role(String noun, String heading) {
    this.heading = heading;
    this.noun = noun;
  }

  /** Its title in the reference. */
  public String heading() {
    return heading;
  }

  public String noun() {
    return noun;
  }
}
