// How each column of the schedule is read, for the user to confirm or change.

import { html, sentence } from "../core/dom.js";
import { button, checkField, numberField, select, selectField, textField } from "../core/fields.js";
import * as show from "../core/results.js";
import { assign, bound, edit, setup, work } from "../core/store.js";
import { BETWEEN } from "../member/actions_form.js";

const MEANINGS = {
  axial: "Axial force, signed",
  moment_x: "Moment about x (major)",
  moment_y: "Moment about y (minor)",
  shear: "Shear along y (the web)",
  shear_x: "Shear along x",
  length: "Effective length, every mode",
  length_x: "Length for buckling about x",
  length_y: "Length for buckling about y",
  length_lateral: "Length for lateral buckling",
  length_torsional: "Length for torsional buckling",
  Mx1: "Moment about x, end 1",
  Mx2: "Moment about x, end 2",
  My1: "Moment about y, end 1",
  My2: "Moment about y, end 2",
  fy: "Yield stress",
  fu: "Tensile strength",
};
// A file may have several columns of names. One of these is enough to offer.
const OTHER_LABELS = ["mark", "name", "label", "element", "id"];
const QUESTIONS = {
  positive_axial: ["A positive axial force is", ["compression", "tension"]],
  end_signs: [
    "End moments of equal sign mean",
    [
      ["diagram", "single curvature (as on a diagram)"],
      ["joint", "double curvature (as on the joints)"],
    ],
  ],
};

function meaningOf(name) {
  return MEANINGS[name] ?? sentence(name.replaceAll("_", " "));
}

function reading(each) {
  return each.schedule.reading;
}

function columnRow(column, { names }) {
  const unitsOf = (name) =>
    setup.column_units[names.find((each) => each.name === name)?.unit] ?? [];
  const choose = (name, unit) =>
    edit((next) =>
      assign(reading(next).columns, column.key, name && unit ? `${name} (${unit})` : name),
    );
  const offered = names.filter(({ name }) => name === column.name || !OTHER_LABELS.includes(name));
  const meanings = [
    ["", column.status === "refused" ? "Choose…" : "Not read"],
    ["ignore", "Ignore it"],
    ...offered.map(({ name }) => [name, meaningOf(name)]),
  ];
  const meaning = { value: column.status === "ignored" ? "ignore" : column.name, set: choose };
  const unit = { value: column.unit, set: (chosen) => choose(column.name, chosen) };
  const isDoubtful = column.status === "refused" || column.status === "warning";
  const suggestion = isDoubtful && column.suggestion !== column.name && column.suggestion;
  return html(
    "tr",
    { class: column.status },
    html(
      "th",
      { scope: "row" },
      column.header || `Column ${column.letter}`,
      html("small", {}, column.worksheet),
    ),
    show.aside(column.samples.join("  ·  ")),
    show.cell(select(meaning, meanings, { "aria-label": `Meaning of ${column.key}` })),
    show.cell(
      unitsOf(column.name).length > 0 &&
        select(unit, unitsOf(column.name), { "aria-label": `Unit of ${column.key}` }),
    ),
    show.aside(
      isDoubtful && sentence(column.reason),
      suggestion && button(`Read as: ${meaningOf(suggestion)}`, () => choose(suggestion)),
    ),
  );
}

export function unanswered(survey) {
  return survey.needs.filter((need) => need in QUESTIONS && !reading(work)[need]);
}

function combinations() {
  const value = reading(work).combinations?.join("; ");
  const set = (text) => {
    const sums = text.split(";").map((each) => each.trim());
    bound(reading, "combinations").set(text && sums.filter(Boolean));
  };
  const placeholder = "1.35 Dead; 1.2 Dead + 1.5 Live";
  return textField(
    "Combinations, if its cases are unfactored",
    { value, set },
    {
      whenDone: true,
      placeholder,
    },
  );
}

function conditions() {
  const key = (name) => bound((each) => reading(each).conditions, name);
  const length = (label, name) => numberField(label, key(name), { si: "m", scale: 1e-3 });
  return [
    html("h3", {}, "Where the file does not say"),
    html(
      "div",
      { class: "row conditions" },
      length("Effective length, every mode", "length_mm"),
      length("Length for lateral buckling", "length_lateral_mm"),
      selectField("Load between the ends, about x", key("transverse_load_x"), BETWEEN),
      selectField("And about y", key("transverse_load_y"), BETWEEN),
      checkField("The frame can sway", key("sway")),
      checkField("The moments include P-δ effects", key("second_order")),
    ),
  ];
}

export function columns(survey) {
  const question = (need) =>
    need in QUESTIONS &&
    selectField(QUESTIONS[need][0], bound(reading, need), QUESTIONS[need][1], {
      unanswered: !reading(work)[need],
    });
  const sheets = [["", "all with members"], ...survey.worksheets];
  const hasOwnRow = survey.columns.some(({ status }) => status === "refused");
  return [
    !hasOwnRow && survey.problems.map(show.fault),
    html(
      "div",
      { class: "row questions" },
      survey.worksheets.length > 1 && selectField("Worksheet", bound(reading, "worksheet"), sheets),
      survey.needs.map(question),
      survey.by_member && combinations(),
    ),
    show.table(
      "Columns",
      ["Column", "Its first values", "Read as", "In", ""],
      survey.columns.map((column) => columnRow(column, survey)),
    ),
    conditions(),
  ];
}
