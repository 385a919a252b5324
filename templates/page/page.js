"use strict";

// A line's "place" is its line of the source; its "thing" is the instruction or function it prints.
const panes = [...document.querySelectorAll("section")].map((section) => {
  const places = new Map();
  for (const line of section.querySelectorAll("[data-place]")) {
    if (!places.has(line.dataset.place)) places.set(line.dataset.place, []);
    places.get(line.dataset.place).push(line);
  }
  return { places, scroller: section.querySelector(".scroller"), count: section.querySelector("output") };
});
const [source, ir] = panes;
for (const pane of panes) {
  for (const place of ir.places.keys()) {
    pane.places.get(place)?.forEach((line) => line.classList.add("linked"));
  }
}

let current = null;
let held = false;

function show(line) {
  if (line === current) return;
  current = line;
  document.querySelectorAll(".lit").forEach((old) => old.classList.remove("lit", "exact"));
  CSS.highlights?.delete("exact");
  for (const pane of panes) {
    const lit = pane.places.get(line?.dataset.place) ?? [];
    const exact = lit.filter((other) => other.dataset.thing && other.dataset.thing === line.dataset.thing);
    lit.forEach((other) => other.classList.add("lit"));
    exact.forEach((other) => other.classList.add("exact"));
    if (pane !== source) pane.count.value = line ? `${lit.length} line${lit.length === 1 ? "" : "s"}` : "";
    if (lit.length > 0 && !pane.scroller.contains(line)) reveal(exact[0] ?? lit[0], pane.scroller);
  }
  if (line?.dataset.columns) {
    markColumns(source.places.get(line.dataset.place)[0], ...line.dataset.columns.split(" ").map(Number));
  }
}

function reveal(line, scroller) {
  const top = line.offsetTop - scroller.scrollTop;
  if (top < 0 || top > scroller.clientHeight * 0.75) {
    scroller.scrollTop = line.offsetTop - scroller.clientHeight / 4;
  }
}

function markColumns(line, start, end) {
  const range = new Range();
  range.selectNodeContents(line);
  const texts = document.createTreeWalker(line, NodeFilter.SHOW_TEXT);
  for (let offset = 0, text; (text = texts.nextNode()); offset += text.length) {
    if (start >= offset && start < offset + text.length) range.setStart(text, start - offset);
    if (end > offset && end <= offset + text.length) range.setEnd(text, end - offset);
  }
  CSS.highlights?.set("exact", new Highlight(range));
}

function hold(line) {
  held = line !== null;
  document.body.classList.toggle("held", held);
  show(line);
}

function step(direction) {
  const pane = panes.find(({ scroller }) => scroller.contains(current ?? document.activeElement)) ?? source;
  const lines = [...pane.scroller.querySelectorAll(".linked")];
  const next = lines[current ? lines.indexOf(current) + direction : 0];
  if (next) {
    hold(next);
    next.scrollIntoView({ block: "nearest" });
  }
}

const main = document.querySelector("main");
main.addEventListener("mouseover", (event) => {
  if (!held) show(event.target.closest(".linked"));
});
main.addEventListener("click", (event) => {
  const line = event.target.closest(".linked");
  hold(held && line === current ? null : line);
});
document.addEventListener("keydown", (event) => {
  const direction = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (direction) {
    event.preventDefault();
    step(direction);
  } else if (event.key === "Escape") {
    hold(null);
  }
});
document.getElementById("theme").addEventListener("click", () => {
  const root = document.documentElement.dataset;
  const dark = root.theme ? root.theme === "dark" : matchMedia("(prefers-color-scheme: dark)").matches;
  root.theme = dark ? "light" : "dark";
});
