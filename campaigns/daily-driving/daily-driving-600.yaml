format: longhaul-rules/1
name: daily-driving-600
extends: eu-basic
limits: {dailyDriving: 600}
