format: longhaul-rules/1
name: daily-driving-540
extends: eu-basic
limits: {dailyDriving: 540}
