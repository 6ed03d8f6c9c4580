format: 1
title: Lab 1
exercises:
  - {exercise: exercise.yaml, points: 20}
due: 2026-03-02 21:00
timezone: Europe/Berlin
late: {grace-minutes: 10, percent-per-day: 10, max-percent: 50, undated-days: 1}
overrides: overrides.csv
