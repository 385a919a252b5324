// NAMES comes before this: each name with its address and its summary.
const MOST_RESULTS = 50;
const box = document.getElementById("search");
const results = document.getElementById("results");
const root = document.documentElement;
let chosen = 0;

/** Lower is better; undefined if a word is missing. */
function rank([name, , summary], words) {
  const whole = name.toLowerCase();
  const last = whole.slice(whole.lastIndexOf(".") + 1);
  const tests = [
    () => [last, whole].includes(words.join(" ")),
    () => last.startsWith(words.join(" ")),
    () => words.every((word) => whole.includes(word)),
    () => words.every((word) => `${whole} ${summary.toLowerCase()}`.includes(word)),
  ];
  const index = tests.findIndex((test) => test());
  return index < 0 ? undefined : index;
}

function element(tag, ...content) {
  const made = document.createElement(tag);
  made.append(...content);
  return made;
}

function search() {
  const words = box.value.toLowerCase().split(/\s+/).filter(Boolean);
  const items = NAMES.map((entry) => [rank(entry, words), entry])
    .filter(([place]) => place !== undefined)
    .sort(([a], [b]) => a - b)
    .slice(0, MOST_RESULTS)
    .map(([, [name, address, summary]]) =>
      element("li", Object.assign(element("a", name, element("span", summary)), { href: address })));
  results.replaceChildren(...(items.length > 0 ? items : [element("li", element("span", "Nothing found"))]));
  results.hidden = words.length === 0;
  choose(0);
}

function choose(index) {
  const items = [...results.children];
  chosen = (index + items.length) % items.length;
  items.forEach((item, i) => item.classList.toggle("chosen", i === chosen));
  items[chosen]?.scrollIntoView({ block: "nearest" });
}

box.addEventListener("input", search);
box.addEventListener("keydown", (event) => {
  if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    event.preventDefault();
    choose(chosen + (event.key === "ArrowDown" ? 1 : -1));
  } else if (event.key === "Enter" && !results.hidden) {
    results.querySelector(".chosen a")?.click();
  } else if (event.key === "Escape") {
    results.hidden = true;
  }
});
document.addEventListener("click", (event) => {
  results.hidden = event.target !== box || box.value.trim() === "";
});
document.addEventListener("keydown", (event) => {
  if (event.key === "/" && event.target !== box) {
    event.preventDefault();
    box.select();
  }
});

// A browser may refuse storage to a page from the disk. The theme then lasts for one page.
function withStorage(use) {
  try {
    use(localStorage);
  } catch {}
}

withStorage((storage) => (root.dataset.theme = storage.getItem("puck-theme") ?? ""));
document.getElementById("theme").addEventListener("click", () => {
  const dark = root.dataset.theme ? root.dataset.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  root.dataset.theme = dark ? "light" : "dark";
  withStorage((storage) => storage.setItem("puck-theme", root.dataset.theme));
});
