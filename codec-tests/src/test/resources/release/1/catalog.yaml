scalars:
  flag: true
  tiny: -128
  small: 32767
  whole: -2147483648
  large: 9223372036854775807
  letter: é
  floats:
    - 0.1
    - -0.0
    - 1.0e+10
    - 1.0e-45
    - 3.4028235e+38
  doubles:
    - 0.0
    - -0.0
    - 5.0
    - 0.1
    - 0.001
    - 1.0e-4
    - 1.0e-7
    - 1234567.0
    - 1.0e+7
    - 1.0e+21
    - 1.5e+23
    - 5.0e-324
    - -1.7976931348623157e+308
  huge: -1180591620717411303424
  decimals:
    - 1.10
    - 1.e+3
    - -1.e-9
  strings:
    - ""
    - plain
    - "\"\\/"
    - "\u0008\u000C\n\r\t\u0000\u001F"
    - é€🚀
    - ""
  id: "01234567-89ab-cdef-ffff-fffffffffffe"
  link: urn:example:a%20b
  state: "off"
times:
  instants:
    - "1970-01-01T00:00:00Z"
    - "1970-01-01T00:00:01.500Z"
    - "1970-01-01T00:00:00.000000001Z"
    - "+1000000000-12-31T23:59:59.999999999Z"
  date: "2024-02-29"
  time: "23:30:00"
  local: "2024-02-29T23:30:00.120"
  offsetTime: "23:30:00+05:45"
  offsetDateTime: "2024-02-29T23:30:00+05:45"
  zoned: "2024-02-29T23:30:00+01:00[Europe/Paris]"
  duration: PT-1M-30.5S
  period: P1Y2M3D
  year: "2024"
  month: "2024-02"
  day: "--02-29"
  zone: Europe/Paris
  offset: Z
  seconds: -2.25
  millis: 2000
  patterned: "29/02/2024"
containers:
  arrays:
    bytes: !!binary "+/8AAQ=="
    flags:
      - true
      - false
    letters:
      - a
      - "\""
    shorts:
      - -1
    ints:
      - 1
      - 2
    longs: []
    floats:
      - 1.5
    grid:
      - - 1.5
        - -2.0
      - []
    words:
      - a
  nested:
    - - 1
      - 2
    - []
  holes:
    - a
    - null
  set:
    - b
    - a
  sorted:
    - 1
    - 2
  states:
    - "ON"
    - "off"
  byName:
    a "b": 1
    é: 2
  byNumber:
    -7: x
  byFlag:
    true: {}
  byState:
    "off": 0.5
  byDate:
    "2024-02-29": "00000000-0000-0000-0000-000000000001"
  byEmail:
    a@example.org: 1
  some: x
  none: null
  someInt: 1
  noLong: null
  someDouble: 2.5
  cleared: null
  changed: x
variants:
  external:
    - Rgb:
        r: 1
        g: 2
        b: 3
    - Hsv:
        - 4
        - 5
        - 6
    - Grey: 7
    - Clear
    - Cmyk:
        - 1
  adjacent:
    - t: Rgb
      c:
        r: 1
        g: 2
        b: 3
    - t: Hsv
      c:
        - 4
        - 5
        - 6
    - t: Grey
      c: 7
    - t: Clear
  internal:
    - type: rgb
      r: 1
      g: 2
      b: 3
    - type: mix_of
      left:
        type: clear
      right:
        type: rgb
        r: 1
        g: 2
        b: 3
  untagged:
    - r: 1
      g: 2
      b: 3
    - - 4
      - 5
      - 6
    - 7
    - 1.0
    - all:
        - 7
    - {}
  byInteger:
    - v: 1
      name: a
    - v: 2
      names:
        - b
  byBoolean:
    - ok: true
      id: 1
    - ok: false
      error: gone
    - ticket: t1
  flattened:
    - depth: 1
      type: rgb
      r: 1
      g: 2
      b: 3
      t: Grey
      c: 7
  constants:
    - LOW
    - UNKNOWN
structs:
  named:
    first-name: Ada
    "$id": 1
  omitted:
    note: null
  given:
    size: 5
    tags:
      - a
    note: b
  place:
    id: 1
    lat: 1.5
    lon: -2.5
    floor: 3
  bean:
    count: 2
    title: Tea
  money:
    cents: 250
    currency: EUR
  email: a@example.org
  topics:
    sink-1:
      - a
  sloppy:
    number: 5
    flag: true
    text: "15"
    points:
      - lat: 1.5
        lon: -2.5
    reading: null
  range:
    content:
      from: 1
      to: 2
dynamic:
  tree:
    z:
      - 1
      - 1.10
      - -0.0
      - é
      - true
      - null
    a: {}
  plain:
    k:
      - 1
      - 3000000000
      - 0.5
      - x
      - false
      - null
  raw:
    x: 1.10
  text: borrowed é
