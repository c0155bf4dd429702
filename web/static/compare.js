// Ties the lines of the source and the outputs together through the notes that they share.
// The server has rendered everything; this only chooses what is lit, shown and scrolled to.

const compare = document.querySelector(".compare");
const [sourcePane, outputPane] = compare.querySelectorAll(".pane");
const inspector = compare.querySelector(".inspector");
const picker = outputPane.querySelector("select");

const notesOf = (line) => line.dataset.notes?.split(" ") ?? [];
const linesOf = (notes, within) => [...within.querySelectorAll(notes.map((n) => `[data-notes~="${n}"]`).join())];
const marksIn = (code) => [...code.querySelectorAll("a.mark")];

function showOutput(index) {
  for (const output of outputPane.querySelectorAll(".output")) output.hidden = output.dataset.output !== index;
  if (picker) picker.value = index;
  openOnContent(outputPane.querySelector(".output:not([hidden])"));
}

// Scrolls past the namespace declarations, the first time that a file is shown.
function openOnContent(pane) {
  const code = pane.querySelector(".code[data-start]");
  if (!code) return;
  code.scrollTop = document.getElementById(code.dataset.start)?.offsetTop ?? 0;
  delete code.dataset.start;
}

// Scrolls the line's own pane, to the height of a line in the other if one is given, and leaves the page still.
function reveal(line, levelWith) {
  const output = line.closest(".output");
  if (output) showOutput(output.dataset.output);
  const code = line.closest(".code");
  const top = (element) => element.offsetTop - element.closest(".code").scrollTop;
  const wanted = levelWith ? top(levelWith) : code.clientHeight / 3;
  code.scrollTop += top(line) - Math.max(0, Math.min(wanted, code.clientHeight - 4 * line.firstChild.offsetHeight));
  makeTabStop(line.querySelector("a.mark"));
}

// Each pane is one stop for Tab, and the arrow keys move within it.
function makeTabStop(mark) {
  if (!mark) return;
  mark.closest(".code").querySelector("a.mark[tabindex='0']")?.setAttribute("tabindex", "-1");
  mark.tabIndex = 0;
}

function select(notes, origin) {
  for (const element of compare.querySelectorAll(".selected")) element.classList.remove("selected");
  const articles = notes.map((note) => document.getElementById(`note-${note}`));
  for (const element of [...articles, ...linesOf(notes, compare)]) element.classList.add("selected");
  // A line may hold several fields, and is lit in the colour of the one chosen.
  const badge = articles[0].querySelector(".badge");
  compare.style.setProperty("--lit", getComputedStyle(badge).getPropertyValue("--fill"));
  inspector.scrollTop = 0;
  for (const pane of [sourcePane, outputPane]) {
    const [first] = linesOf(notes, pane);
    if (first && !pane.contains(origin)) reveal(first, origin);
  }
}

function focusLine(line) {
  line.querySelector("a.mark")?.focus({ preventScroll: true });
}

// Follows a link to a note, a line or an option. Returns whether the fragment named one.
function goTo(fragment) {
  const target = document.getElementById(fragment.slice(1));
  if (target?.matches(".note")) {
    const notes = [target.id.replace("note-", "")];
    select(notes, null);
    const [line] = linesOf(notes, compare);
    if (line) focusLine(line);
    compare.scrollIntoView({ block: "nearest" });
  } else if (target?.matches(".line")) {
    reveal(target);
    compare.querySelector(".visited")?.classList.remove("visited");
    target.classList.add("visited");
    compare.scrollIntoView({ block: "nearest" });
  } else if (target?.matches("input")) {
    target.closest("details").open = true;
    target.focus();
  } else {
    return false;
  }
  return true;
}

function markFor(key, mark) {
  const marks = marksIn(mark.closest(".code"));
  const index = marks.indexOf(mark);
  const across = (pane) => linesOf(notesOf(mark.parentElement), pane)[0]?.querySelector("a.mark");
  return {
    ArrowDown: () => marks[index + 1] ?? mark,
    ArrowUp: () => marks[index - 1] ?? mark,
    Home: () => marks[0],
    End: () => marks.at(-1),
    ArrowLeft: () => across(sourcePane),
    ArrowRight: () => across(outputPane),
  }[key]?.();
}

compare.addEventListener("keydown", (event) => {
  if (!event.target.matches("a.mark") || event.altKey || event.ctrlKey || event.metaKey) return;
  const mark = markFor(event.key, event.target);
  if (!mark) return;
  event.preventDefault();
  const line = mark.parentElement;
  const isAcross = line.closest(".code") !== event.target.closest(".code");
  if (isAcross) reveal(line, event.target.parentElement);
  else line.scrollIntoView({ block: "nearest" });
  makeTabStop(mark);
  focusLine(line);
  if (!isAcross) select(notesOf(line), line);
});

document.addEventListener("click", (event) => {
  const line = event.target.closest(".compare .line[data-notes]");
  const link = event.target.closest("a[href^='#']");
  if (line) {
    event.preventDefault();
    select(notesOf(line), line);
    makeTabStop(line.querySelector("a.mark"));
    // Someone who is selecting text to copy keeps that selection.
    if (getSelection().isCollapsed) focusLine(line);
  } else if (link && goTo(link.hash)) {
    event.preventDefault();
  }
});

for (const code of compare.querySelectorAll(".code")) {
  marksIn(code).forEach((mark, index) => (mark.tabIndex = index ? -1 : 0));
}
picker?.addEventListener("change", () => showOutput(picker.value));
picker?.removeAttribute("hidden");
compare.classList.add("scripted");
showOutput("0");
openOnContent(sourcePane);
goTo(`#note-${new URLSearchParams(location.search).get("note")}`);
