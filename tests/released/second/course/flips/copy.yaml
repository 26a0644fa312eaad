{type: tm, start: q, rules: ["q 1 -> 0,R q", "q 0 -> 1,R q"]}
