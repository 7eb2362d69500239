duty: {phases: [{torque: 300, speed: 10, time: 1}]}
