# Transtecno CL catalogue. At 1400 rpm, i = 30 (46.67 rpm) is the one ratio within 10 % of 47 rpm.
# Mn2 is 15, 22 and 48 Nm for sizes 026, 030 and 040. No motor power is stated, so the torque rating decides.
#
#   as it stands   class A, 8 h: sf = 1     12 × 1   = 12 ≤ 15 Nm         CL 026
#   summer         24 h: sf = 1.5           12 × 1.5 = 18, over 15 Nm     CL 030
#   harvest        16 h: sf = 1.3           24 × 1.3 = 31.2, over 22 Nm   CL 040
#   winter         8 h: sf = 1               8 × 1   = 8 ≤ 15 Nm          CL 026
#
# `select` answers the scenario as it stands. Only CL 040 passes every case.
best: {series: CL, size: "026", ratio: 30}
checks:
  rated-torque: {demand: 12, limit: 15}
