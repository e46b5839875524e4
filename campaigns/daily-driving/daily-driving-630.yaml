format: longhaul-rules/1
name: daily-driving-630
extends: eu-basic
limits: {dailyDriving: 630}
