// Answering by keyboard. The forms work without this; it narrows the offers, and gives keys to links and buttons.

const plain = (text) => text.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, " ").trim();

// Ranks an offer by what matches: its whole name, the name's start, any part of the name, or its definition.
function rank(offer, typed) {
  const name = plain(offer.querySelector("b").textContent);
  const holdsEveryWord = (text) => typed.split(" ").every((word) => text.includes(word));
  const tests = [
    name === typed || plain(offer.value) === typed,
    name.startsWith(typed),
    holdsEveryWord(name),
    holdsEveryWord(plain(offer.textContent)),
  ];
  return tests.indexOf(true);
}

function enliven(form) {
  const input = form.querySelector("input[name=answer]");
  const list = form.querySelector(".offers");
  const offers = [...(list?.children ?? [])];
  const many = "many" in form.dataset;
  const earlier = () => (many ? input.value.slice(0, input.value.lastIndexOf(";") + 1) : "");
  const typed = () => plain(input.value.slice(earlier().length));
  let shown = offers;
  let lit;

  function light(offer) {
    lit?.classList.remove("lit");
    lit = offer;
    lit?.classList.add("lit");
    if (lit) list.scrollTop = lit.offsetTop - list.clientHeight / 3;
  }

  function narrow() {
    const ranks = new Map(offers.map((offer) => [offer, typed() ? rank(offer, typed()) : 0]));
    shown = offers.filter((offer) => ranks.get(offer) >= 0).sort((a, b) => ranks.get(a) - ranks.get(b));
    list?.replaceChildren(...shown);
    if (!input.value) light(offers.find((offer) => "suggested" in offer.dataset));
    // Where any text may be an answer, an offer is selected only if its whole name was typed.
    else light(typed() && !("openEnded" in form.dataset && ranks.get(shown[0])) ? shown[0] : undefined);
  }

  function add(offer) {
    input.value = `${earlier()} ${offer.value}; `.trimStart();
    input.focus();
    narrow();
  }

  input.addEventListener("input", narrow);
  input.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) light(shown[Math.min(Math.max(shown.indexOf(lit) + step, 0), shown.length - 1)]);
    else if (event.key === ";" && many && lit) add(lit);
    else if (event.key === "Enter" && !event.isComposing) {
      if (event.shiftKey && form.elements.all) form.elements.all.checked = true;
      form.requestSubmit();
    } else return;
    event.preventDefault();
  });
  form.addEventListener("submit", (event) => {
    if (lit && !offers.includes(event.submitter)) input.value = earlier() + lit.value;
  });
  for (const offer of offers) {
    offer.tabIndex = -1;
    if (!many) continue;
    offer.type = "button";
    offer.addEventListener("click", () => add(offer));
  }
  narrow();
  // On a touch screen, focus would raise the keyboard over the offers.
  const focus = () => matchMedia("(pointer: coarse)").matches || input.focus({ preventScroll: true });
  if ("focus" in input.dataset) focus();
  form.closest("[popover]")?.addEventListener("toggle", (event) => event.newState === "open" && focus());
}

document.querySelectorAll("[data-answer]").forEach(enliven);

addEventListener("keydown", (event) => {
  if (event.target.matches("input:not([type=checkbox]), textarea") && event.target.value) return;
  const isUndo = event.key === "z" && (event.ctrlKey || event.metaKey);
  const isPlain = !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey);
  const links = [...document.querySelectorAll("a[href][data-key]")];
  const control = isUndo ? document.querySelector("[name=undo]") : isPlain && links.find((a) => a.dataset.key === event.key);
  if (!control) return;
  event.preventDefault();
  control.click();
});

// Many records take a while. Meanwhile, a second Enter must not answer again.
addEventListener("submit", (event) => {
  if (event.target.ariaBusy) event.preventDefault();
  event.target.ariaBusy = "true";
});
addEventListener("pageshow", () => [...document.forms].forEach((form) => (form.ariaBusy = null)));

document.querySelector("[data-rows]")?.addEventListener("change", ({ currentTarget: form }) => {
  form.querySelector("output").value = form.querySelectorAll(":checked").length.toLocaleString("en");
});

const queue = document.querySelector(".queue ol");
if (queue) queue.scrollTop = queue.querySelector("[aria-current]").offsetTop - queue.clientHeight / 3;
