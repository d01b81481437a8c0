# Things that are left as they are, or half done.
@ case
N:clothingのままで => in N
N:clothingのまま => in N ; medial
@ operator
V:ta ままにする => - ; feature left-so=+
V:stem っぱなしにする => - ; feature left-so=+
V:ta ままにしておく => - ; feature left-so=+
V:stem っぱなしで => V:same and ; link sequence=+
@ det inner
読みかけの => half-read
食べかけの => half-eaten
飲みかけの => half-finished
書きかけの => half-written
やりかけの => unfinished
作りかけの => unfinished
使いかけの => partly used
焼きたての => freshly baked
炊きたての => freshly cooked
揚げたての => freshly fried
できたての => freshly made
出来たての => freshly made
入れたての => freshly brewed
淹れたての => freshly brewed
とれたての => fresh
採れたての => freshly picked
生まれたての => newborn
@ adv
生のまま => raw
生のままで => raw
冷凍のまま => frozen
凍ったまま => frozen
皮ごと => with the skin on
