export default {
  extends: "stylelint-config-standard",
  // The sheets are ordered by part of the page, not by selector weight.
  rules: { "no-descending-specificity": null },
};
