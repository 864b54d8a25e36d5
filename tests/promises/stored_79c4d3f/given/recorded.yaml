name: Pusher
trace: {file: recording.csv}
motor: {from: servo}
choose: {series: MTA}
