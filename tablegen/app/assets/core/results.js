// The pieces that results are shown in: tables, notes, faults and working.

import { classes, html, sentence } from "./dom.js";
import { refresh } from "./store.js";

const opened = new Set();

export function fault(message) {
  return html("p", { class: "fault", role: "alert" }, sentence(message));
}

export function cautions(messages = []) {
  return messages.map((message) => html("p", { class: "caution" }, sentence(message)));
}

export function notes(messages = []) {
  const items = [...new Set(messages)].map((message) => html("li", {}, sentence(message)));
  return items.length > 0 && html("ul", { class: "notes" }, items);
}

// The answer to a query. It fades while it is out of date, so it is not read as the new one.
export function answered({ data, error, isStale }, show, waiting = "Working…") {
  const attributes = { class: classes({ answer: true, stale: isStale && (data || error) }) };
  if (error) {
    return html("div", attributes, fault(error.message));
  }
  return html("div", attributes, data ? show(data) : html("p", { class: "waiting" }, waiting));
}

// A heading that starts with > is over figures.
export function table(name, headings, rows) {
  const heads = headings.map((heading) =>
    html(
      "th",
      { scope: "col", class: classes({ figure: heading.startsWith(">") }) },
      heading.replace(/^>/, ""),
    ),
  );
  const head = headings.length > 0 && html("thead", {}, html("tr", {}, heads));
  return html("table", { "aria-label": name }, head, html("tbody", {}, rows));
}

export function cell(...children) {
  return html("td", {}, children);
}

export function figure(...children) {
  return html("td", { class: "figure" }, children);
}

export function aside(...children) {
  return html("td", { class: "unit" }, children);
}

// A row whose title opens more beneath it. `more` is called only when it is open.
export function openingRow(key, title, cells, more, attributes = {}) {
  const isOpen = Boolean(more) && opened.has(key);
  const click = () => {
    if (!opened.delete(key)) {
      opened.add(key);
    }
    refresh();
  };
  const opener = { type: "button", class: "disclosure", "aria-expanded": String(isOpen), click };
  const heading = more ? html("button", opener, title) : html("span", { class: "closed" }, title);
  return [
    html("tr", attributes, html("th", { scope: "row" }, heading), cells),
    isOpen && html("tr", { class: "more" }, html("td", { colspan: cells.length + 1 }, more())),
  ];
}

// Each run is a piece of text, with whether it is a subscript.
function lettered(runs) {
  return runs.map(([text, isLowered]) => (isLowered ? html("sub", {}, text) : text));
}

function stepOf(step) {
  if (step.kind === "plates") {
    return [html("i", {}, `For ${step.description}: `), lettered(step.formula)];
  }
  const line = (opening, runs) => runs.length > 0 && html("code", {}, opening, lettered(runs));
  return [
    html("b", {}, lettered(step.symbol), " = ", lettered(step.value), " ", lettered(step.unit)),
    html("small", {}, ` ${step.description}`),
    line("= ", step.formula),
    line("= ", step.numbers),
    line("since ", step.condition),
  ];
}

export function working(steps) {
  const items = steps.map((step) =>
    html("li", {}, html("span", { class: "clause" }, step.clause), html("div", {}, stepOf(step))),
  );
  return html("ol", { class: "working" }, items);
}
