// The ways to begin a machine.

import { get, upload } from "../server/api.js";
import { mayReplace, useRobotModel } from "../files/documents.js";
import { attempt, button, el, filePicker } from "../drawing/dom.js";
import { addFile } from "../files/list.js";
import { replaceMachine } from "../state/machine.js";
import { useMachineLog } from "../logs/machine-log.js";
import { change, state } from "../state/store.js";

const EXAMPLE_MODEL = "example-arm.urdf";
const twoLinkArm = () => ({
  name: "Two-link arm",
  defaults: { require: { life: 20000 }, choose: { form: "unit" } },
  axes: {
    shoulder: {
      duty: { phases: [{ torque: 90, speed: 10, time: 0.3 }, { torque: 50, speed: 20, time: 1 }] },
      carries: { elbow: 450 },
      gravity: "torque",
      acceleration: 5,
    },
    elbow: { duty: { phases: [{ torque: 35, speed: 12, time: 0.3 }, { torque: 18, speed: 24, time: 1 }] } },
  },
  shared: { same_vendor: true },
});

function useExample(example, model) {
  if (!mayReplace("machine", "the example")) return;
  change(() => {
    replaceMachine(example);
    if (model) addFile(model, "model");
    state.machineIsExample = true;
  });
}

async function useExampleRobot() {
  const { machine, model } = await get("page/machine/example-robot");
  machine.robot.model = EXAMPLE_MODEL;
  useExample(machine, await upload(new File([model], EXAMPLE_MODEL)));
}

export const waysToBegin = () =>
  el(
    "p",
    { class: "row" },
    filePicker("Robot model…", "Robot model", useRobotModel),
    !state.machine.log && filePicker("Log of all joints…", "Log of all joints", useMachineLog),
    button("Use the example robot", attempt(useExampleRobot), { id: "example-robot" }),
    button("Use the example machine", () => useExample(twoLinkArm()), { id: "example-machine" }),
    button("Start a blank machine", () => mayReplace("machine", "a blank one") && change(() => replaceMachine({})), {
      id: "blank-machine",
    }),
  );
