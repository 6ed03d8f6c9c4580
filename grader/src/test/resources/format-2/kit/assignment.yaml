format: 2
title: Lab 1
exercises:
- exercises/lab1-line.yaml
- exercises/box.yaml
timezone: Europe/Berlin
due: '2026-03-02T20:00:00Z'
late: {grace-minutes: 10, max-percent: 50, percent-per-day: 10}
