# The factor on a strain-wave gear's rated efficiency at part load, by share of rated torque.
source: github.com/icub-tech-iit/simulink-arsenal
assumed: the part-load curve is a third party's; it gives 0.935 at a share of 0.57, where PMG table 25.1 prints 0.93
torque_share: [0.1, 0.2, 0.4, 0.6, 0.8, 1]
factor: [0.45, 0.65, 0.85, 0.95, 0.99, 1]
