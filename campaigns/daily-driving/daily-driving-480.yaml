format: longhaul-rules/1
name: daily-driving-480
extends: eu-basic
limits: {dailyDriving: 480}
