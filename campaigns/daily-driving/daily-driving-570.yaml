format: longhaul-rules/1
name: daily-driving-570
extends: eu-basic
limits: {dailyDriving: 570}
