format: longhaul-rules/1
name: daily-driving-660
extends: eu-basic
limits: {dailyDriving: 660}
