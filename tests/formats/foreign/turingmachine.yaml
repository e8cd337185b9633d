name: as many b as a
source code: |
  # Crosses off one letter at each end.
  input: aabb
  blank: ' '
  start state: first
  synonyms:
    fine: {R: accept}
  table:
    first:
      a: {write: ' ', R: right}
      ' ': fine
    right:
      [a, b]: R
      ' ': {L: last}
    last: {b: {write: ' ', L: left}, a: {L: reject}}
    left:
      'a,b': {L}
      ' ': {R: first}
    accept:
    reject:
positions:
  first: {x: 100, y: 100}
  right: {x: 250, y: 100, fixed: false}
  last: {x: 250, y: 220}
  left: {x: 100, y: 220}
  accept: {x: -20, y: 100}
  reject: {x: 380, y: 220}
