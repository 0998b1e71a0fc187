priority: HIGH
priorities:
  - LOW
  - HIGH
maybe: LOW
sizes:
  HIGH: LARGE
bySize:
  LARGE: LOW
times:
  - "2024-03-05 10:16:00.423627.423Z"
  - "1970-01-01 00:00:00.000000.000Z"
decimals:
  - 0.e-8
  - 1.e+3
