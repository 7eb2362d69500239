// A robot as a stick figure that plays its motion. It takes the `series` of POST /loads.

import { COLOURS } from "../drawing/chart.js";
import { button, el } from "../drawing/dom.js";

const [WIDTH, HEIGHT, LABELS_AT, MARGIN] = [640, 280, 450, 22];
const LABEL_PITCH = 26;
const LOOKING_DOWN_RAD = 0.3;
const NO_GEAR = "#8d97a3";

function svg(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => node.setAttribute(name, value));
  node.append(...children);
  return node;
}

const dot = (a, b) => a.reduce((sum, part, index) => sum + part * b[index], 0);
const cross = ([a, b, c], [x, y, z]) => [b * z - c * y, c * x - a * z, a * y - b * x];
const unit = (vector) => vector.map((part) => part / Math.hypot(...vector));
const blend = (a, b, angle) => a.map((part, index) => part * Math.cos(angle) + b[index] * Math.sin(angle));
const colourOf = (
  share,
) => (share === undefined ? NO_GEAR : share > 1 ? COLOURS.red : share > 0.9 ? "#d98e04" : COLOURS.blue);

// From metres to the drawing, with gravity pointing down and the whole motion in view.
function projection(gravity, turnRad, points) {
  const up = Math.hypot(...gravity) > 0 ? unit(gravity.map((part) => -part)) : [0, 0, 1];
  const level = unit(cross(Math.abs(up[1]) > 0.9 ? [0, 0, 1] : [0, 1, 0], up));
  const right = blend(level, cross(up, level), turnRad);
  const above = blend(up, cross(up, right), LOOKING_DOWN_RAD);
  const [xs, ys] = [right, above].map((axis) =>
    points.reduce(([low, high], point) => [Math.min(low, dot(point, axis)), Math.max(high, dot(point, axis))], [0, 0])
  );
  const scale = Math.min((LABELS_AT - 3 * MARGIN) / (xs[1] - xs[0] || 1), (HEIGHT - 2 * MARGIN) / (ys[1] - ys[0] || 1));
  return (
    point,
  ) => [
    LABELS_AT / 2 + scale * (dot(point, right) - (xs[0] + xs[1]) / 2),
    HEIGHT / 2 - scale * (dot(point, above) - (ys[0] + ys[1]) / 2),
  ];
}

export function robotFigure() {
  const drawing = svg("svg", { role: "img", "aria-label": "The robot as a stick figure" });
  const slider = el("input", {
    type: "range",
    id: "motion-time",
    min: 0,
    step: "any",
    value: 0,
    "aria-label": "Time in the motion",
    oninput: scrub,
  });
  const turn = el("input", { type: "range", id: "figure-turn", min: -180, max: 180, value: 20, oninput: build });
  const toggle = button("", () => play(!playing), { id: "play" });
  const [clock, caption] = [el("span", { class: "n clock" }), el("p", { class: "soft" })];
  const element = el(
    "section",
    { class: "card figure", hidden: true },
    drawing,
    el(
      "div",
      { class: "row" },
      toggle,
      slider,
      clock,
      el("label", { class: "soft", for: turn.id }, "Turn the view"),
      turn,
    ),
    caption,
  );
  let [series, shares, movers, timeS, playing, frame] = [null, new Map(), [], 0, false, 0];

  function pose() {
    const times = series.time_s;
    const last = Math.max(0, times.findLastIndex((time) => time <= timeS));
    const next = Math.min(last + 1, times.length - 1);
    const part = series.assumed || next === last ? 0 : (timeS - times[last]) / (times[next] - times[last]);
    const at = (
      place,
    ) => (place
      ? place.position_m[last].map((from, axis) => from + part * (place.position_m[next][axis] - from))
      : [0, 0, 0]);
    movers.forEach((move) => move(at, last));
    slider.value = timeS;
    clock.textContent = series.assumed ? `pose ${last + 1}` : `${timeS.toFixed(1)} s`;
  }

  function build() {
    if (!series) return;
    const { payload } = series;
    const joints = Object.entries(series.joints);
    const places = [...joints.map(([, place]) => place), ...(payload ? [payload] : [])];
    const project = projection(
      series.gravity_m_s2,
      (turn.value * Math.PI) / 180,
      places.flatMap((place) => place.position_m),
    );
    movers = [];
    const moving = (node, attributes) => {
      movers.push((...now) =>
        Object.entries(attributes(...now)).forEach(([name, value]) => node.setAttribute(name, value))
      );
      return node;
    };
    const following = (place, node) => moving(node, (at) => ({ transform: `translate(${project(at(place))})` }));
    const bones = places.map((place) =>
      moving(
        svg("polyline", { class: "bone" }),
        (at) => ({
          points: `${project(at(place.parent === null ? null : series.joints[place.parent]))} ${project(at(place))}`,
        }),
      )
    );
    const labels = joints.flatMap(([name, place], index) => {
      const [y, share] = [
        MARGIN + LABEL_PITCH * (joints.length - 1 - index) +
        Math.max(0, HEIGHT - 2 * MARGIN - LABEL_PITCH * (joints.length - 1)) / 2,
        shares.get(name),
      ];
      return [
        moving(svg("polyline", { class: "leader" }), (at) => ({ points: `${project(at(place))} ${LABELS_AT},${y}` })),
        svg("circle", { cx: LABELS_AT, cy: y, r: 5, fill: colourOf(share) }),
        svg(
          "text",
          { x: LABELS_AT + 10, y: y + 4 },
          svg("tspan", { "font-weight": 600 }, share === undefined ? "–" : `${(100 * share).toFixed(0)} %`),
          ` ${name}`,
        ),
      ];
    });
    const knobs = joints.map(([name, place]) =>
      following(place, svg("circle", { class: "knob", r: 7, fill: colourOf(shares.get(name)) }))
    );
    const load = payload && series.assumed === false
      ? [svg("polyline", { class: "trail", points: payload.position_m.map(project).join(" ") })]
      : [];
    if (payload) {
      load.push(
        moving(
          following(payload, svg("rect", { x: -8, y: -8, width: 16, height: 16 })),
          (_, index) => ({ class: payload.held[index] ? "load held" : "load" }),
        ),
      );
    }
    drawing.setAttribute("viewBox", `0 0 ${WIDTH} ${Math.max(HEIGHT, 2 * MARGIN + LABEL_PITCH * (joints.length - 1))}`);
    drawing.replaceChildren(
      following(null, svg("ellipse", { class: "base", rx: 30, ry: 9 })),
      ...labels,
      ...bones,
      ...load,
      ...knobs,
    );
    pose();
  }

  function play(on) {
    playing = on;
    toggle.textContent = on ? "Pause" : "Play";
    cancelAnimationFrame(frame);
    let before;
    const step = (now) => {
      if (series && element.isConnected) {
        timeS = (timeS + (now - (before ?? now)) / 1000) % (series.time_s.at(-1) || 1);
        pose();
      }
      before = now;
      frame = requestAnimationFrame(step);
    };
    if (on) frame = requestAnimationFrame(step);
  }

  function scrub() {
    play(false);
    timeS = Number(slider.value);
    pose();
  }

  play(!matchMedia("(prefers-reduced-motion: reduce)").matches);
  return {
    element,
    stop: () => play(false),
    // `utilisations` maps a joint's name to its share.
    colour(utilisations) {
      shares = utilisations;
      build();
    },
    show(fresh) {
      series = fresh;
      element.hidden = !series;
      if (!series) return;
      slider.max = series.time_s.at(-1);
      timeS = series.assumed ? 0 : Math.min(timeS, series.time_s.at(-1));
      if (series.assumed) play(false);
      toggle.disabled = series.assumed;
      caption.textContent =
        `Each joint's tightest check over the whole cycle: blue up to 90 %, amber above, grey without a gear.${
          series.assumed ? " These are single poses of the workspace, the worst first." : ""
        }`;
      build();
    },
  };
}
