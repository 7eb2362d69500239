// The joints of a log in which each joint has columns of its own.

// Columns with these words are a joint's set points or are of the tool, though they are numbered like joints.
const NO_JOINT_OF_ITS_OWN = ["target", "cmd", "command", "desired", "des", "ref", "set", "soll", "tcp"];

/**
 * "jointTorque_2 [Nm]" gives joint, torque and 2.
 * @param {string} name
 * @returns {string[]}
 */
function wordsOf(name) {
  const withoutUnit = name.replace(/\s*\[\D*\]$/, "");
  const spaced = withoutUnit.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2");
  return spaced.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

/**
 * Leaves out a joint such as "target 1" where there is also a joint "1".
 * @param {Api.Inspection} inspection
 */
export function distinctJoints({ joints }) {
  const spellings = joints.map((name) => wordsOf(name).join(" "));
  return joints.filter((name, index) => {
    const bare = wordsOf(name).filter((word) => !NO_JOINT_OF_ITS_OWN.includes(word)).join(" ");
    return bare === spellings[index] || !spellings.includes(bare);
  });
}

/**
 * The joint that a column's name holds, if any, and the rest of the name.
 * @param {Api.InspectedColumn | undefined} column
 * @param {string[]} joints
 */
function partedName(column, joints) {
  const words = wordsOf(column?.name ?? "");
  const named = joints.filter((name) => wordsOf(name).every((word) => words.includes(word)));
  const joint = named.sort((first, second) => second.length - first.length).at(0);
  const jointWords = wordsOf(joint ?? "");
  return { joint, rest: words.filter((word) => !jointWords.includes(word)).join(" ") };
}

/**
 * The column that is to the joint of `leader` what `column` is to its own; undefined if there is not just one.
 * @param {Api.InspectedColumn} column
 * @param {Api.InspectedColumn | undefined} leader
 * @param {Api.Inspection} inspection
 */
export function counterpart(column, leader, inspection) {
  const joints = distinctJoints(inspection);
  const own = partedName(column, joints);
  const { joint } = partedName(leader, joints);
  if (own.joint === undefined || own.joint === joint) return column;
  if (joint === undefined) return undefined;
  const twins = inspection.columns.filter((other) => {
    const parts = partedName(other, joints);
    return parts.joint === joint && parts.rest === own.rest;
  });
  return twins.length === 1 ? twins[0] : undefined;
}
