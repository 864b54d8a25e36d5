"""Jobs that between them read every value of the built-in methods."""

STEADY = {"load": {"torque": 20, "speed": 47}}
MOVES = [
    {"time": 0.3, "speed": 0, "end_speed": 45, "torque": 20},
    {"time": 2, "speed": 45, "torque": 8},
    {"time": 0.3, "speed": 45, "end_speed": 0, "torque": -5},
    {"time": 2, "speed": 0, "torque": 2},
]
SERVO = {"rated_torque": 1.3, "peak_torque": 3.8, "speed": 1000, "max_speed": 5000, "inertia": "0.3 kg cm2"}
INDUCTION = {"power": 0.25, "speed": 1400, "frame": "63B14", "inertia": "5 kg cm2"}
FLANGED = {"shaft": 14, "shaft_length": 30, "pilot": 50, "bolt_circle": 70}
HOIST = {"mechanism": {"kind": "hoist", "mass": 30, "diameter": 100}, "move": {"speed": "15 m/min"}}
SHAFT = {"radial": 200, "axial": 30, "inertia": "0.05 kg m2"}
IMPACT = {"emergency_torque": 60, "emergency_time": 0.1}
CHAIN = {"transmission": {"kind": "chain", "diameter": 100}}
ROBOT = {"cycle": MOVES, "load": SHAFT | IMPACT, "require": {"bearing_life": 100}, "catalogues": "own.yaml"}
WARM = {"ambient": 45, "altitude": 2000}
BUILT = {"layout": "right-angle", "output": "hollow", "reversibility": "static-uncertain", "atex": "II 2G T4"}
OWN = b"""
series: [{code: SW, method: strain-wave}, {code: RV, method: rv-cycloidal}, {code: AD, method: transtecno}]
tables:
  - source: Invented
    columns: [series, size, ratio, rated_torque, average_torque, peak_torque, emergency_torque, max_input_speed,
              max_input_speed_oil, nominal_input_speed, pins, bearing_offset, bearing_diameter, bearing_rating]
    rows:
      - [SW, 20, 50, 40, 60, 90, 170, 6500, 9000, 3500, 40, 16, 50, 8400]
      - [RV, 20, 57, 167, 200, 400, 800, 5000, 5000, 3500, 40, 60, 150, 11000]
  - source: Invented
    columns: [series, size, ratio, input_speed, rated_torque, efficiency, thermal_power, adapter_torque]
    rows: [[AD, 3, 30, 1400, 90, 0.9, 2, 80], [AD, 4, 30, 1400, 90, 0.9, 2, 80]]
adapters:
  - flanges:
      - {code: F63, frame: 63}
      - {code: P50, pilot: 50, bolt_circle: 70, max_shaft_length: 40, thread: M5, gap: 25, bores: [14]}
    fit: [{series: AD, size: 3, flanges: [F63]}, {series: AD, size: 4, flanges: [P50]}]
"""
# For each method, units and jobs that between them read every value that it brings.
JOBS = {
    "transtecno-cl": [
        (
            "CL 040 30",
            {"load": STEADY["load"] | CHAIN | {"inertia": "0.2 kg m2"}, "motor": INDUCTION, "require": BUILT},
        ),
        (
            "CL 040 30",
            STEADY | {"duty": {"starts_per_hour": 30, "reversing": True, "cools_down": True}, "environment": WARM},
        ),
        ("CL 040 30", HOIST),
        ("CL 040 30", HOIST | {"motor": {"speed": 1400}}),
        ("CL 040 30", HOIST | {"motor": {"supply": "inverter"}}),
        ("CL 040 30", {"cycle": MOVES, "load": SHAFT, "motor": INDUCTION | {"brake": True}}),
        (
            "CL 040 30",
            {
                "load": {"torque": 20, "speed": 47, "min_speed": 15, "inertia": "1 kg m2"},
                "duty": {"starts_per_hour": 30},
            },
        ),
        (
            "CL 040 30",
            {
                "load": {"torque": 40, "speed": 23, "stage_ratio": 2, "inertia": "0.1 kg m2"},
                "motor": {"speed": 1400, "cylinders": 1},
            },
        ),
        ("CL 040 U 30 63 B14 BRSX 90", STEADY | {"mounting": {"position": "V1"}}),
    ],
    "tramec-servo": [
        (
            "MTA 22 25",
            {
                "cycle": MOVES,
                "load": SHAFT | IMPACT,
                "motor": SERVO | FLANGED,
                "duty": {"load_class": "C"},
                "require": {"bearing_life": 1000, "gear_life": 10000},
            },
        ),
        (
            "MTA 22 25",
            {
                "mechanism": {"kind": "rack", "mass": 30, "diameter": 60},
                "move": {"speed": "1 m/s", "accelerate": 0.2, "run": 1, "pause": 0.1},
                "require": {"backlash": 10},
            },
        ),
        ("MTA 22 25", STEADY | {"motor": {"power": 0.25, "speed": 1400, "frame": "71B5"}}),
    ],
    "stm": [
        (
            "UI 40 28",
            {"load": STEADY["load"] | {"inertia": "0.2 kg m2"}, "motor": INDUCTION, "require": {"atex": "II 2G T4"}},
        ),
        (
            "UI 40 28",
            {"load": STEADY["load"], "motor": INDUCTION, "duty": {"cools_down": True}, "environment": {"ambient": 3}},
        ),
    ],
    "tramec-backstop": [("Z 100B", STEADY | {"require": {"backstop": True}})],
    "typical": [
        ("TYP-WORM 50 30", {"load": STEADY["load"] | SHAFT | IMPACT, "require": {"backstop": True}}),
        ("TYP-WORM 130 30", {"load": {"torque": 900, "speed": 47}, "environment": WARM}),
        ("TYP-HELICAL 8000 20", {"load": {"torque": 7000, "speed": 72}, "environment": WARM}),
    ],
    "transtecno-dc-gearmotor": [("ECM 100/026", STEADY)],
    "stm-variator": [("VM 63", STEADY)],
    "transtecno": [
        ("AD 3 30", STEADY | {"motor": INDUCTION, "catalogues": "own.yaml"}),
        ("AD 4 30", STEADY | {"motor": FLANGED | {"speed": 1400}, "catalogues": "own.yaml"}),
        ("AD 4 30", STEADY | {"motor": FLANGED | {"speed": 1400, "shaft_length": 40}, "catalogues": "own.yaml"}),
    ],
    "strain-wave": [("SW 20 50", ROBOT)],
    "rv-cycloidal": [("RV 20 57", ROBOT)],
}
