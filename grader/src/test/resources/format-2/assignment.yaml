format: 2
title: Lab 1
exercises:
  - {exercise: line.yaml, points: 20}
  - table.yaml
  - {exercise: box/exercise.yaml, points: 6}
due: March 2, 2026 21:00 CET
timezone: Europe/Berlin
late: {grace-minutes: 10, percent-per-day: 10, max-percent: 50, undated-days: 1}
overrides: overrides.csv
