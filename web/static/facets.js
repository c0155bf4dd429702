// On a narrow screen the filter would push the work out of sight, so it starts folded.

if (matchMedia("(width < 52rem)").matches) {
  document.querySelector(".facets")?.removeAttribute("open");
  if (/[?&](at|step)=/.test(location.search)) document.querySelector(".desk")?.scrollIntoView();
}
