# Prints the least sum of squared tardiness over every batching of an order file with the columns
# job, two components, assembly and due. It works in whole hundredths, and so is exact.
# Usage: awk -v setup=0.75 -f brute-force.awk orders.csv
function ticks(time) { return int(time * 100 + 0.5) }
function max(a, b) { return a > b ? a : b }

function best(done, free,    last, work, end, job, cost, least) {
  if (done == jobs) return 0
  least = -1
  for (last = done + 1; last <= jobs; last++) {
    work += assembly[last]
    end = max(free, ready[last]) + ticks(setup) + work
    cost = best(last, end)
    for (job = done + 1; job <= last; job++) cost += max(0, end - due[job]) ^ 2
    if (least < 0 || cost < least) least = cost
  }
  return least
}

BEGIN { FS = "," }
NR > 1 {
  ready[++jobs] = max(first += ticks($2), second += ticks($3))
  assembly[jobs] = ticks($4)
  due[jobs] = ticks($5)
}
END {
  least = best(0, 0)
  value = sprintf("%d.%04d", least / 10000, least % 10000)
  sub(/\.?0*$/, "", value)
  print value
}
