// The joints of a log in which each joint has columns of its own.

// Columns with these words are a joint's set points or are of the tool, though they are numbered like joints.
const NO_JOINT_OF_ITS_OWN = ["target", "cmd", "command", "desired", "des", "ref", "set", "soll", "tcp"];

const wordsOf = (name) =>
  name.replace(/\s*\[\D*\]$/, "").replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").toLowerCase().match(/\p{L}+|\d+/gu) ?? [];

export function distinctJoints({ joints }) {
  const bare = (name) => wordsOf(name).filter((word) => !NO_JOINT_OF_ITS_OWN.includes(word)).join(" ");
  const spelled = joints.map((name) => wordsOf(name).join(" "));
  return joints.filter((name, index) => bare(name) === spelled[index] || !spelled.includes(bare(name)));
}

// The joint that a column's name holds, if any, and the rest of the name.
function parted(column, joints) {
  const words = wordsOf(column?.name ?? "");
  const [joint] = joints.filter((name) => wordsOf(name).every((word) => words.includes(word))).sort((first, second) =>
    second.length - first.length
  );
  return { joint, rest: words.filter((word) => !wordsOf(joint ?? "").includes(word)).join(" ") };
}

// The column that is to the joint of `leader` what `column` is to its own; undefined if there is not just one.
export function counterpart(column, leader, inspection) {
  const joints = distinctJoints(inspection);
  const [own, { joint }] = [parted(column, joints), parted(leader, joints)];
  if (own.joint === undefined || own.joint === joint) return column;
  const twins = inspection.columns.filter((other) => {
    const parts = parted(other, joints);
    return joint !== undefined && parts.joint === joint && parts.rest === own.rest;
  });
  return twins.length === 1 ? twins[0] : undefined;
}
