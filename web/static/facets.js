// On a narrow screen the filter would push the work out of sight, so it starts folded.

const facets = document.querySelector(".facets");
if (facets && matchMedia("(width < 52rem)").matches) facets.open = false;
