// Unfolds what a link leads to, sorts the page's tables, and shows the runs a page at a time. Text from
// the database only ever becomes textContent.
"use strict";

/** @typedef {string | number | null} Cell */
/** @typedef {{columns: string[], rows: Cell[][]}} Data */

const RUNS_PER_PAGE = 50;
/** Columns that are too long for the list, and are shown with the iterations. */
const DETAILS = ["options", "seed", "reason"];
const collator = new Intl.Collator("en", { numeric: true });

/** @type {(id: string) => HTMLElement} */
const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @type {(id: string) => Data} */
const readData = (id) => JSON.parse(byId(id).textContent ?? "");

/**
 * Empty cells come last in both directions.
 * @type {(a: Cell, b: Cell, direction: number) => number}
 */
function compare(a, b, direction) {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  if (typeof a === "number" && typeof b === "number") return direction * (a - b);
  return direction * collator.compare(String(a), String(b));
}

/** @type {(table: HTMLTableElement, sort: (column: number, direction: number) => void) => void} */
function sortOnClick(table, sort) {
  const headings = [...table.rows[0].cells];
  headings.forEach((heading, column) => heading.addEventListener("click", () => {
    const ascending = heading.getAttribute("aria-sort") !== "ascending";
    headings.forEach((other) => other.removeAttribute("aria-sort"));
    heading.setAttribute("aria-sort", ascending ? "ascending" : "descending");
    sort(column, ascending ? 1 : -1);
  }));
}

/** @type {(cell: HTMLTableCellElement) => Cell} */
function valueOf(cell) {
  if (cell.textContent === "") return null;
  return cell.classList.contains("number") ? Number(cell.textContent) : cell.textContent;
}

/** @type {(table: HTMLTableElement) => void} */
function makeSortable(table) {
  const body = table.tBodies[0];
  sortOnClick(table, (column, direction) => {
    const rows = [...body.rows];
    rows.sort((a, b) => compare(valueOf(a.cells[column]), valueOf(b.cells[column]), direction));
    rows.forEach((row) => body.append(row));
  });
}

/** @type {(parent: Element, tag: string, text: string) => HTMLElement} */
function appendText(parent, tag, text) {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  return element;
}

/** An empty table with some columns of the data, which adds rows on request. */
class View {
  /** @param {Data} data @param {string[]} hidden */
  constructor(data, hidden) {
    /** @type {number[]} */
    this.columns = [...data.columns.keys()].filter((i) => !hidden.includes(data.columns[i]));
    /** @type {string[]} */
    this.classes = data.columns.map((name, i) => name === "instance" ? "prose"
      : data.rows.some((row) => typeof row[i] === "string") ? "" : "number");
    this.table = document.createElement("table");
    const head = this.table.createTHead().insertRow();
    for (const i of this.columns) {
      const heading = appendText(head, "th", "");
      heading.className = this.classes[i];
      appendText(heading, "button", data.columns[i].replaceAll("_", " "));
    }
    this.body = this.table.createTBody();
  }

  /** @param {Cell[]} cells @returns {HTMLTableRowElement} */
  addRow(cells) {
    const row = this.body.insertRow();
    for (const i of this.columns) {
      const cell = cells[i];
      const rounded = typeof cell === "number" && !Number.isInteger(cell);
      const text = String(rounded ? Number(cell.toPrecision(7)) : cell ?? "");
      appendText(row, "td", text).className = this.classes[i];
    }
    return row;
  }
}

/**
 * The first column of both the runs and the iterations is the run's number.
 * @type {(place: Element, run: Cell[], runs: Data, iterations: Data) => void}
 */
function describeRun(place, run, runs, iterations) {
  for (const name of DETAILS) {
    const value = run[runs.columns.indexOf(name)];
    if (value !== null) appendText(place, "p", `${name}: ${value}`);
  }
  const rows = iterations.rows.filter((row) => row[0] === run[0]);
  if (rows.length === 0) {
    appendText(place, "p", "This run has no rounding iterations.");
    return;
  }
  const view = new View({ columns: iterations.columns, rows }, [iterations.columns[0]]);
  rows.forEach((row) => view.addRow(row));
  makeSortable(view.table);
  place.append(view.table);
}

/** @type {(row: HTMLTableRowElement, describe: (place: Element) => void) => void} */
function expandOnClick(row, describe) {
  row.className = "run";
  row.tabIndex = 0;
  row.setAttribute("aria-expanded", "false");
  row.addEventListener("keydown", (event) => event.key === "Enter" && row.click());
  row.addEventListener("click", () => {
    const wasOpen = row.getAttribute("aria-expanded") === "true";
    row.setAttribute("aria-expanded", String(!wasOpen));
    if (wasOpen) {
      row.nextElementSibling?.remove();
      return;
    }
    const details = document.createElement("tr");
    details.className = "details";
    details.insertCell().colSpan = row.cells.length;
    describe(details.cells[0]);
    row.after(details);
  });
}

/** @type {(runs: Data, iterations: Data) => void} */
function listRuns(runs, iterations) {
  const view = new View(runs, DETAILS);
  const filter = /** @type {HTMLInputElement} */ (byId("filter"));
  const searched = new Map(runs.rows.map((run) => [run, view.columns.map((i) => run[i])
    .filter((cell) => typeof cell === "string").join(" ").toLowerCase()]));
  let first = 0;

  /** @type {(start: number) => void} */
  function show(start) {
    const words = filter.value.toLowerCase().split(/\s+/);
    const matches = runs.rows.filter((run) => words.every(
      (word) => searched.get(run)?.includes(word) || word === String(run[0])));
    const page = matches.slice(start, start + RUNS_PER_PAGE);
    first = start;
    view.body.replaceChildren();
    for (const run of page) {
      expandOnClick(view.addRow(run), (place) => describeRun(place, run, runs, iterations));
    }
    byId("position").textContent = page.length === 0 ? "No runs"
      : `${start + 1} to ${start + page.length} of ${matches.length}`;
    byId("previous").toggleAttribute("disabled", start === 0);
    byId("next").toggleAttribute("disabled", start + page.length >= matches.length);
  }

  sortOnClick(view.table, (column, direction) => {
    const i = view.columns[column];
    runs.rows.sort((a, b) => compare(a[i], b[i], direction));
    show(0);
  });
  filter.addEventListener("input", () => show(0));
  byId("previous").addEventListener("click", () => show(first - RUNS_PER_PAGE));
  byId("next").addEventListener("click", () => show(first + RUNS_PER_PAGE));
  byId("run-list").append(view.table);
  show(0);
}

/** @type {(hash: string) => void} */
function unfold(hash) {
  const target = document.getElementById(hash.slice(1));
  if (target instanceof HTMLDetailsElement) target.open = true;
}

/** @type {(button: HTMLElement) => void} */
function unfoldAllOnClick(button) {
  let open = false;
  button.addEventListener("click", () => {
    open = !open;
    document.querySelectorAll("details").forEach((fold) => { fold.open = open; });
    button.textContent = open ? "Fold all" : "Unfold all";
  });
}

document.querySelectorAll("a").forEach((a) => a.addEventListener("click", () => unfold(a.hash)));
window.addEventListener("hashchange", () => unfold(location.hash));
unfold(location.hash);
unfoldAllOnClick(byId("unfold"));
document.querySelectorAll("table").forEach(makeSortable);
listRuns(readData("run-data"), readData("iteration-data"));
