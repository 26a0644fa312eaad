{type: tm, start: q, rules: ["q 0 -> 1,R q", "q 1 -> S q"]}
