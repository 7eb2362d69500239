"""A duty of which only the average and peak figures are known, as the hardest one that has them."""

from dataclasses import replace

import numpy as np

from configurator.notes.note import warning
from configurator.scenario.axis.duty import Summary
from configurator.scenario.axis.profile import Profile, Trace, reduce_duty

_CREEP = 1e-12  # of the top speed: the gear has its losses, but makes no turns that count
_NOTE = warning(
    "duty_is_a_summary",
    "A summary does not say when each torque acts. Heat is taken with every turn at the top speed, and the motor's RMS"
    " torque with the peak torque for the rest of the time, which errs high. Long holds, long runs and dwelling at the"
    " resonance speed cannot be checked from it. Give phases or a log for those.",
)


def summary_profile(summary: Summary) -> Profile:
    top_rpm, peak_nm = summary.max_speed, summary.peak_torque
    running = summary.average_speed / top_rpm if top_rpm else 0
    torque_nm = np.array([summary.average_torque, peak_nm, peak_nm])
    speed_rpm = top_rpm * np.array([1, _CREEP, 1])
    profile = reduce_duty(np.array([running, 1 - running, 0]), torque_nm, speed_rpm, {}, notes=(_NOTE,))
    return replace(
        profile,
        average_speed_rpm=summary.average_speed,
        slope_rad_s2=0,
        course=profile.course.without_order(),
        speeds=(np.zeros(0), np.zeros(0)),
        trace=Trace(np.zeros(1), torque_nm[2:], speed_rpm[2:]),
    )
