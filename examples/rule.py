# A dispatch rule of your own, for a job shop.
# Try: shoplab solve ta01 --method program --program 'python3 rule.py'
import json, sys

shop = json.load(sys.stdin)
jobs = shop["jobs"]
left = [job["operations"] for job in jobs]  # what each job still has to do
ready = [job["release"] for job in jobs]
free = [machine["release"] for machine in shop["machines"]]
orders = [[] for _ in free]

def start(j):
    return max(ready[j], free[left[j][0]["machine"]])

def priority(j):  # the least goes first; this is "most work remaining"
    return -sum(op["duration"] for op in left[j])

while any(left):
    j = min((j for j in range(len(jobs)) if left[j]), key=lambda j: (start(j), priority(j)))
    begin, op = start(j), left[j].pop(0)
    ready[j] = free[op["machine"]] = begin + op["duration"]
    orders[op["machine"]].append(j)

print(json.dumps({"orders": orders}))
