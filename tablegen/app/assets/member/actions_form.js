// The form of given actions, with their effective lengths.

import { ownAxes } from "../core/axes.js";
import { html } from "../core/dom.js";
import { checkField, fields, folded, numberField, selectField } from "../core/fields.js";
import { assign, bound, currentCode, edit, work } from "../core/store.js";
import { unitOfKey } from "../core/units.js";

export const BETWEEN = [["", "not said"], "none", "distributed", "point"];
const LEGS = [["", "not said"], "long", "short"];
const CONNECTIONS = [
  ["", "not said"],
  ["welded", "welds"],
  [1, "1 bolt"],
  ...[2, 3, 4, 5, 6].map((count) => [count, `${count} bolts in line`]),
];

function key(name) {
  return bound((each) => each.member.actions, name);
}

function action(label, name, hint) {
  return numberField(label, key(name), { si: unitOfKey(name), hint });
}

function length(label, name, more = {}) {
  return numberField(label, key(name), { si: "m", scale: 1e-3, ...more });
}

function has(...names) {
  return names.some((name) => name in work.member.actions);
}

// One end's moment alone means that the other end has none.
function endMoment(axis, end) {
  const name = `end_moments_${axis}_knm`;
  const set = (value) =>
    edit(({ member }) => {
      const ends = (member.actions[name] ?? [0, 0]).with(end, value ?? 0);
      assign(member.actions, name, ends.some(Boolean) && ends);
    });
  const value = work.member.actions[name]?.[end];
  const hint = "Equal signs mean single curvature";
  return numberField(`End ${end + 1}`, { value, set }, { si: "kN·m", hint });
}

function diagram(axis, sides) {
  const names = [`end_moments_${axis}_knm`, `transverse_load_${axis}`, `compressed_${axis}`];
  return folded(
    ownAxes(`The moment diagram about ${axis}`),
    has(...names),
    fields(
      endMoment(axis, 0),
      endMoment(axis, 1),
      selectField("Load between", key(names[1]), BETWEEN),
      selectField("Compressed side", key(names[2]), [["", "the worse"], ...sides]),
    ),
    html("p", { class: "facts" }, "End moments of equal sign mean single curvature."),
  );
}

// A group that is folded away unless one of its keys is in use. Each key has its field's maker.
function more(title, makers) {
  const controls = Object.entries(makers).map(([name, make]) => make(name));
  return folded(title, has(...Object.keys(makers)), fields(controls));
}

export function actionsForm() {
  const code = currentCode();
  const same = { placeholder: "the same" };
  return [
    html("h3", {}, code.basis === "design" ? "Factored actions" : "Service actions"),
    fields(
      action("Compression", "compression_kn"),
      action("Tension", "tension_kn"),
      action(ownAxes("Moment about x"), "moment_x_knm", "The greatest in the member"),
      action(ownAxes("Moment about y"), "moment_y_knm", "The greatest in the member"),
      action(ownAxes("Shear along y"), "shear_kn", "Along the web of an upright I"),
      action(ownAxes("Shear along x"), "shear_x_kn"),
    ),
    html("h3", {}, "Effective lengths"),
    fields(
      length("For every mode", "length_mm"),
      numberField(`Moment factor ${code.moment_factor}`, key("moment_factor")),
      length(ownAxes("Buckling about x"), "length_x_mm", same),
      length(ownAxes("Buckling about y"), "length_y_mm", same),
      length("Lateral buckling", "length_lateral_mm", { ...same, hint: "0 if fully restrained" }),
      length("Torsional buckling", "length_torsional_mm", same),
      checkField("The frame can sway", key("sway"), {
        hint: "The moments must include P-Δ effects",
      }),
      checkField("The moments include P-δ effects", key("second_order")),
    ),
    diagram("x", ["top", "bottom"]),
    diagram("y", ["right", "left"]),
    more("From your own analysis", {
      critical_moment_knm: (name) => action("Critical moment Mcr", name),
      unbraced_length_mm: (name) => length("Unbraced length, K = 1", name),
      unbraced_length_x_mm: (name) => length(ownAxes("Unbraced about x"), name, same),
      unbraced_length_y_mm: (name) => length(ownAxes("Unbraced about y"), name, same),
      cm_x: (name) => numberField(ownAxes("Cm about x"), key(name)),
      cm_y: (name) => numberField(ownAxes("Cm about y"), key(name)),
    }),
    more("The web", {
      reaction_kn: (name) => action("Reaction or point load", name),
      bearing_length_mm: (name) => numberField("Bearing length", key(name), { si: "mm" }),
      bearing_position: (name) => selectField("Where", key(name), [["", "at an end"], "interior"]),
      stiffener_spacing_mm: (name) => length("Stiffener spacing", name),
      anchored_ends: (name) => checkField("The panel can anchor a tension field", key(name)),
      free_flange: (name) => checkField("A flange can move sideways there", key(name)),
    }),
    more("Holes, and an angle's connection", {
      net_area_mm2: (name) => numberField("Net area", key(name), { si: "mm²" }),
      shear_lag: (name) => numberField("Shear lag factor", key(name), { placeholder: "1" }),
      connected_leg: (name) => selectField("Connected leg", key(name), LEGS),
      end_connection: (name) => selectField("Each end has", key(name), CONNECTIONS),
    }),
  ];
}
