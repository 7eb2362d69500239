duty: {phases: [{torque: 0.1, speed: 10, time: 1}]}
