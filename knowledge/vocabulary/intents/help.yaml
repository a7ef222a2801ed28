id: help
intent: help
phrasings:
  - help
  - help me
  - what do you do
  - who are you
  - what are you for
  - what can I ask you
  - how does this bot work
  - how do I use you
  - show me the commands
  - list your commands
  - what can you help with
  - give me some examples of what to ask
  - usage
  - hello there
  - good morning
  - hey bot
  - are you there
  - what is sparkfit
  - how does the bot work
  - what is this bot for
  - how do I talk to this bot
