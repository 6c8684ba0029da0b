"""Talks to an emulated UR3e with the RTDE client of Universal Robots, which must be on PYTHONPATH.

    rtde-client.py PORT HOME,HOME,...
"""
import sys

from rtde import rtde

port, home = int(sys.argv[1]), [float(q) for q in sys.argv[2].split(",")]


def connect():
    client = rtde.RTDE("127.0.0.1", port)
    client.connect()
    return client


def refusal(request):
    try:
        request()
    except ValueError as error:
        return str(error)
    return "accepted"


def state_where(condition):
    for _ in range(2000):
        state = client.receive()
        if state and condition(state):
            return state
    sys.exit("the emulator did not act on an input")


client = connect()
assert client.get_controller_version()[0] == 5
outputs = {
    "timestamp": "DOUBLE", "actual_q": "VECTOR6D", "robot_mode": "INT32", "safety_status": "INT32",
    "runtime_state": "UINT32", "target_speed_fraction": "DOUBLE", "speed_scaling": "DOUBLE",
    "actual_digital_output_bits": "UINT64", "output_double_register_6": "DOUBLE",
    "input_double_register_25": "DOUBLE", "input_int_register_47": "INT32",
}
assert client.send_output_setup(list(outputs), list(outputs.values()), frequency=500)
window = {f"input_double_register_{i}": "DOUBLE" for i in range(26)}
window |= {f"input_int_register_{i}": "INT32" for i in range(48)}
registers = client.send_input_setup(list(window), list(window.values()))
tool = client.send_input_setup(["tool_digital_output_mask", "tool_digital_output"], ["UINT8"] * 2)
slider = client.send_input_setup(["speed_slider_mask", "speed_slider_fraction"], ["UINT32", "DOUBLE"])
assert "already in use" in refusal(lambda: connect().send_input_setup(["input_int_register_0"]))
assert "NOT_FOUND" in refusal(lambda: connect().send_output_setup(["no_such_field"]))
assert client.send_start()

states = []
while len(states) < 100:
    if state := client.receive_buffered():
        states.append(state)
assert all(abs(b.timestamp - a.timestamp - 0.002) < 1e-9 for a, b in zip(states, states[1:]))
assert states[0].actual_q == home
assert (states[0].robot_mode, states[0].safety_status, states[0].runtime_state) == (7, 1, 1)

for number, name in enumerate(window):
    setattr(registers, name, -number)
client.send(registers)
state_where(lambda s: (s.input_double_register_25, s.input_int_register_47) == (-25, -73))
tool.tool_digital_output_mask, tool.tool_digital_output = 2, 3
client.send(tool)
state_where(lambda s: s.actual_digital_output_bits == 1 << 17)
slider.speed_slider_mask, slider.speed_slider_fraction = 1, 0.5
client.send(slider)
state_where(lambda s: s.target_speed_fraction == 0.5)
assert client.send_pause()
client.disconnect()
print("The maker's client and the emulator agree.")
