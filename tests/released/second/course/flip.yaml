type: tm
alphabet: [0, 1]
start: p
rules: ["p 0 -> 1,R p", "p 1 -> 0,R p"]
up-to: 3
