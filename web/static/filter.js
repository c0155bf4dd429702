// Narrows a table to the rows that hold every word typed, and are of the kind chosen.

for (const toolbar of document.querySelectorAll("[data-filter]")) {
  const table = document.getElementById(toolbar.dataset.filter);
  const rows = [...table.querySelectorAll("tbody tr")];
  const texts = rows.map((row) => row.textContent.toLowerCase());

  const narrow = () => {
    const words = toolbar.querySelector("[type=search]").value.toLowerCase().split(/\s+/);
    const kind = toolbar.querySelector(":checked")?.value;
    rows.forEach((row, index) => {
      row.hidden = (kind && row.dataset.kind !== kind) || !words.every((word) => texts[index].includes(word));
    });
    const shown = rows.filter((row) => !row.hidden).length;
    toolbar.querySelector("output").value = `${shown} of ${rows.length} ${toolbar.dataset.nouns}`;
  };

  toolbar.addEventListener("input", narrow);
  toolbar.hidden = false;
  narrow();
}
