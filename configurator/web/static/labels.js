// The plain name of each scenario key, with the unit of a bare number there and what an empty field stands for.

const within = (section, entries) => Object.entries(entries).map(([key, entry]) => [`${section}.${key}`, [entry].flat()]);

export const CHOICES = {
  vendor: "Vendor", series: "Series", form: "Form", size: "Size", ratio: "Ratio", version: "Version", lubricant: "Lubricant",
  dowel_pins: "Dowel pins", coupling: "Coupling", accuracy_grade: "Accuracy grade", special: "Special design (-SP)",
  stock: "From stock (-BZ)", on_request: "Made on request",
};

export const LABELS = new Map([
  ...Object.entries({
    name: ["Name"], objective: ["Goal"], evidence: ["Figures to rely on"], duty: ["Duty"], bearing: ["Output bearing"], motor: ["Motor"],
    require: ["Requirements"], environment: ["Environment"], mounting: ["Mounting"], choose: ["Choices"], exclude: ["Exclusions"],
  }),
  ...within("duty", {
    phases: "Phases", table: "Phase table", log: "Log", move: "Move", summary: "Summary", emergency_stop: "Emergency stop",
    load_inertia: ["Load inertia", "kgm2"], service_factor: ["Service factor", "", 1], speed_factor: ["Speed factor", "", 1],
    max_speed: ["Top speed", "rpm"], acceleration: ["Acceleration", "rad/s2"],
  }),
  ...within("duty.emergency_stop", {
    torque: ["Stop torque", "Nm"], speed: ["Stop from", "rpm", "top speed"], time: ["Stop lasts", "s"], count: "Number of stops",
  }),
  ...within("duty.move", {
    angle: ["Angle", "deg"], time: ["Move time", "s"], ramp: ["Each ramp", "s", "a third"], dwell: ["Pause after", "s", 0],
    friction: ["Friction", "Nm", 0], "payload.mass": ["Payload", "kg"], "payload.arm": ["Payload's arm", "mm"],
  }),
  ...within("duty.summary", {
    average_torque: ["Average torque", "Nm"], peak_torque: ["Peak torque", "Nm"], average_speed: ["Average speed", "rpm"], max_speed: ["Peak speed", "rpm"],
  }),
  ...within("duty.log", {
    file: "Log file", sheet: "Sheet", topic: "Topic", joint: "Joint", where: "Rows to keep", rate: ["Sample rate", "Hz"], window: ["Window", "s"],
    time: "Time", speed: "Speed", position: "Position", torque: "Torque", radial: "Radial force", axial: "Axial force", moment: "Tilting moment",
  }),
  ...within("require", {
    life: ["L10 life", "h"], life_l50: ["L50 life", "h"], max_mass: ["Max mass", "kg"], max_diameter: ["Max diameter", "mm"],
    max_length: ["Max length", "mm"], max_cost: "Max cost", resonance: ["Min resonance", "Hz"], stiffness: ["Min stiffness", "Nm/rad"],
    torsion: ["Max twist", "arcmin"], accuracy: ["Accuracy", "arcmin"], hysteresis: ["Hysteresis", "arcmin"], backlash: ["Backlash", "arcsec"],
    starting_torque: ["Starting torque", "Nm"], backdriving_torque: ["Back-driving", "Nm"], hollow: "Hollow shaft",
    hollow_diameter: ["Through bore", "mm"], application: "Application, in place of a resonance",
    bearing_life: ["Bearing life", "h", "as the gear"], tilt: ["Max tilt", "arcmin"],
  }),
  ...within("bearing", {
    radial: ["Radial force", "N"], axial: ["Axial force", "N"], moment: ["Extra moment", "Nm"], radial_arm: ["Radial arm", "mm"],
    axial_arm: ["Axial arm", "mm"], load_factor: ["Load factor", "", 1.5], static_safety: ["Static safety", "", 1.5], swing: "Swing",
    "swing.angle": ["Swing angle", "deg"], "swing.per_minute": "Swings a minute", external: "My own bearing carries these",
  }),
  ...within("motor", {
    max_speed: ["Max motor speed", "rpm"], shaft: ["Shaft", "mm"], pre_ratio: ["Belt or stage ratio", "", 1], rated_torque: ["Rated torque", "Nm"],
    peak_torque: ["Motor peak", "Nm"], rotor_inertia: ["Rotor inertia", "kgm2"], max_inertia_ratio: "Max inertia ratio",
    efficiency: ["Gear efficiency", "", "assumed"], part_load: "Efficiency falls at part load", catalog: "Motor list to choose from",
    temperature_rise: ["Rated for a rise of", "K", "the lowest"], curve: "Peak torque curve",
    supply_voltage: ["DC supply", "V"], torque_constant: ["Torque constant", "Nm/A"], resistance: ["Resistance", "ohm", "line to line"],
    back_emf: ["Back-EMF", "V/krpm", "rms, line to line"], inductance: ["Inductance", "mH"], pole_pairs: "Pole pairs", peak_current: ["Peak current", "A", "rms"],
    winding_temperature: ["Winding temperature", "°C"], rated_speed: ["Rated speed", "rpm"], torque_at_speed: ["Torque at rated speed", "Nm"],
    shares_housing: "Motor heats the gear", rated_ambient: ["Rated in air at", "°C"], outer_diameter: ["Motor diameter", "mm"],
  }),
  ...within("environment", {
    ambient: ["Ambient", "°C"], lubricant_temperature: ["Lubricant", "°C"], thermal_resistance: ["Housing to air", "K/W"], food_grade: "Food-grade",
  }),
  ...within("mounting", { orientation: "Orientation", output: "Output member" }),
  ...within("choose", CHOICES),
  ...within("exclude", Object.fromEntries(Object.entries(CHOICES).map(([name, title]) => [name, `Exclude: ${title}`]))),
]);

export const labelOf = (key) => LABELS.get(key)?.[0] ?? (key.includes(".") ? labelOf(key.replace(/\.[^.]*$/, "")) : key.replaceAll("_", " "));

// The last parts of keys that a message may name without their section.
const BY_NAME = new Map([...LABELS.keys()].filter((key) => /^(duty|motor|bearing|require|environment)\.[a-z]+_\w+$/.test(key)).map((key) => [key.split(".")[1], key]));
const OTHER_WORDS = [
  [/ To see what it holds, run: .*$/s, ""], [/^--(vary|set)\b[^:]*: /, ""], [/with --(catalog|prices|rules)\b/g, "under Your files"],
  [/\bthis key is required\. Add it\./, "this is needed. Fill it in."], [/\bbearing\.external is true/g, "your own bearing carries the loads"],
  [/\btime\.column\b/g, "“Time column”"], [/\btime\.nanoseconds\b/g, "“Nanoseconds column”"], [/(?<![\w.])time\.file\b/g, "“File of time”"],
  [/Write \{column: .*, unit: .*\}\./, "Give its unit."], [/Write \{column: (.*), nanoseconds: (.*)\}\./, "Pick $1 as “Time column” and give $2 as “Nanoseconds column”."],
  [/\bwhere: \{(.*): .*\}, or list all that are one duty/, "“Rows where $1 is”"],
];
// Quoted text and file names are the user's, and stay as they are.
const KEY_OR_QUOTE = /(?<!\w)'[^']*'(?!\w)|(?<![\w./-])[a-z]+([._][a-z0-9]+)+(?![\w/-])/g;
const ENUM_WORDS = /^(output_(up|down)|circular_spline)$/;

function keyWords(key) {
  const [, row, cell] = key.match(/^duty\.phases\.(\d+)\.?(\w*)$/) ?? [];
  if (row) return `Phase ${Number(row) + 1} ${cell}`.trim();
  const [, channel, part] = key.match(/^(duty\.log\.\w+)\.((?:time\.)?(?:column|unit|scale|file|offset|nanoseconds)|time)$/) ?? [];
  if (channel) return `${labelOf(channel)} ${part.replace(/^time\.?/, "clock ")}`.trim();
  const known = key.includes(".") ? key.replace(/\.[01]$/, "") : BY_NAME.get(key);
  return LABELS.has(known) && known.includes(".") ? labelOf(known) : undefined;
}

// What a message calls the field of a key.
export const fieldName = (key) => keyWords(key) ?? labelOf(key);

// The server words its messages for a file and a terminal. Here a key is called as its field is.
export const plain = (text) =>
  OTHER_WORDS.reduce((worded, [pattern, words]) => worded.replace(pattern, words), text)
    .replace(KEY_OR_QUOTE, (key) => (keyWords(key) ? `“${keyWords(key)}”` : ENUM_WORDS.test(key) ? key.replace("_", " ") : key));
