package dev.bytecodec.jackson;

/** The defaults in which the versions of Jackson differ. */
record Rules(boolean isVersion3, boolean failsOnUnknownProperties) {
  boolean failsOnNullForPrimitives() {
    return isVersion3;
  }

  boolean sortsPropertiesAlphabetically() {
    return isVersion3;
  }

  boolean usesStandardBeanNaming() {
    return isVersion3;
  }

  boolean fixesFieldNameUpperCasePrefix() {
    return isVersion3;
  }

  boolean writesEnumsUsingToString() {
    return isVersion3;
  }

  boolean usesGettersAsSetters() {
    return !isVersion3;
  }

  boolean allowsFinalFieldsAsMutators() {
    return !isVersion3;
  }

  boolean detectsConstructorBesideDefault() {
    return isVersion3;
  }

  boolean seesOnlyPublicConstructors() {
    return isVersion3;
  }

  boolean appliesContentRuleOfClass() {
    return isVersion3;
  }

  boolean keepsIgnoredKeysFromAnySetter() {
    return isVersion3;
  }
}
