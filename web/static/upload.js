// Files dropped anywhere on the page are converted at once, and an error's link leads to its line.

const form = document.querySelector("[data-upload]");
const dropzone = form.querySelector(".dropzone");
const text = form.querySelector("textarea");
const hasFiles = (event) => event.dataTransfer.types.includes("Files");

addEventListener("dragover", (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  dropzone.classList.add("ready");
});
addEventListener("dragleave", () => dropzone.classList.remove("ready"));
addEventListener("drop", async (event) => {
  if (!hasFiles(event)) return;
  event.preventDefault();
  dropzone.classList.remove("ready");
  const dropped = [...event.dataTransfer.items].filter((item) => item.kind === "file");
  const entries = dropped.map((item) => [item.webkitGetAsEntry(), item.getAsFile()]);
  const folders = entries.filter(([entry]) => entry?.isDirectory).map(([entry]) => filesBelow(entry));
  fill(form.elements.record, entries.filter(([entry]) => !entry?.isDirectory).map(([, file]) => file));
  fill(form.elements.folder, (await Promise.all(folders)).flat());
  form.requestSubmit();
});

function fill(input, files) {
  const list = new DataTransfer();
  for (const file of files) list.items.add(file);
  input.files = list.files;
}

// Lists a dropped folder's files, each named by its path, as the browser does for a folder that is chosen.
async function filesBelow(entry) {
  if (entry.isFile) return [new File([await new Promise((done) => entry.file(done))], entry.fullPath.slice(1))];
  const reader = entry.createReader();
  const found = [];
  for (let batch; (batch = await new Promise((done) => reader.readEntries(done))).length; ) {
    found.push(...(await Promise.all(batch.map(filesBelow))).flat());
  }
  return found;
}

form.addEventListener("submit", (event) => {
  const isWanted = (file) => dropzone.dataset.suffixes.split(" ").some((end) => file.name.toLowerCase().endsWith(end));
  fill(form.elements.folder, [...form.elements.folder.files].filter(isWanted));
  // The server would drop the connection, and the browser could not say why.
  const files = [...form.querySelectorAll("[type=file]")].flatMap((input) => [...input.files]);
  if (files.reduce((size, file) => size + file.size, 0) > dropzone.dataset.limit) {
    event.preventDefault();
    dropzone.querySelector(".alert").hidden = false;
  } else {
    // A large upload takes a while, and the page should not look idle meanwhile.
    form.setAttribute("aria-busy", "true");
  }
});
addEventListener("pageshow", () => form.removeAttribute("aria-busy"));

document.querySelector("[data-line]")?.addEventListener("click", (event) => {
  event.preventDefault();
  const index = event.target.dataset.line - 1;
  const lines = text.value.split("\n");
  const start = lines.slice(0, index).reduce((length, line) => length + line.length + 1, 0);
  text.focus();
  text.setSelectionRange(start, start + (lines[index]?.length ?? 0));
  text.scrollTop = (text.scrollHeight * index) / lines.length - text.clientHeight / 2;
});
