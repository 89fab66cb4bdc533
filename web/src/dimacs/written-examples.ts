// Examples that are written out, beside the families that the package generates.

import type { ExampleFamily } from "clausal";

const BICYCLE = `c A bicycle shop's feature model.
c Each model is a bicycle that can be ordered.
c var 1 Bicycle
c var 2 City
c var 3 Touring
c var 4 Racing
c var 5 Brakes
c var 6 DiscBrakes
c var 7 RimBrakes
c var 8 Motor
c var 9 Battery
c var 10 Lights
c var 11 Dynamo
c var 12 Rack
c var 13 ChildSeat
c var 14 Carbon
c var 15 Trailer
p cnf 15 23
1 0
c It is of exactly one kind.
-1 2 3 4 0
-2 -3 0
-2 -4 0
-3 -4 0
c It has brakes, of exactly one kind.
-1 5 0
-5 6 7 0
-6 -7 0
c A motor and a battery come together, and need disc brakes.
-8 9 0
-9 8 0
-8 6 0
c Lights need power, and a dynamo is only for lights.
-10 9 11 0
-11 10 0
-9 -11 0
c A city bicycle has lights, and a touring one has a rack.
-2 10 0
-3 12 0
c A racing bicycle has no rack, and only it comes in carbon.
-4 -12 0
-14 4 0
c A child seat needs a rack and lights.
-13 12 0
-13 10 0
c A trailer needs a rack, a motor and carbon.
c Can anyone order one?
-15 12 0
-15 8 0
-15 14 0
`;

const DINNER = `c Whom to invite to dinner. A line with h must hold.
c Any other line is a wish, and begins with its weight.
c var 1 Ada
c var 2 Ben
c var 3 Cleo
c var 4 Dev
c var 5 Eva
c var 6 Finn
c var 7 Gus
c var 8 Hana
c var 9 Ivo
c var 10 Jun
c These pairs have quarrelled.
h -1 -2 0
h -2 -3 0
h -3 -4 0
h -4 -5 0
h -5 -1 0
h -6 -7 0
h -7 -8 0
h -8 -9 0
h -2 -10 0
c Finn comes only with Eva, and Jun only with Ivo.
h -6 5 0
h -10 9 0
c How much each guest would be missed.
8 1 0
6 2 0
7 3 0
5 4 0
4 5 0
6 6 0
9 7 0
5 8 0
3 9 0
7 10 0
c Someone should play the piano, and someone should bring a cake.
10 2 4 8 0
4 5 6 0
`;

export const WRITTEN_EXAMPLES: (ExampleFamily & { text: string })[] = [
  {
    name: "feature-model",
    title: "Feature model: a bicycle",
    summary: "The options of a product, with names. Ask what is forced, or how common each is.",
    parameters: [],
    text: BICYCLE,
  },
  {
    name: "maxsat",
    title: "MaxSAT: a dinner party",
    summary: "Not every wish can be met. The best model breaks those of the least total weight.",
    parameters: [],
    text: DINNER,
  },
];
