"""The documents of a frozen exam: papers, worked solutions, the key and the fairness table."""
